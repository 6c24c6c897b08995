import type { VNode } from 'preact';
import { codeRows } from './code-rows';
import './code.css';

/** The program's text over the picture, as large as will fit. Each span is one row, for a screenshot to copy. */
export function Code({ source }: { source: string }): VNode {
  const rows = codeRows(source);
  const columns = Math.max(1, ...rows.map(({ code, comment }) => code.length + comment.length));
  return (
    <div class="visualiser-code" style={{ '--rows': rows.length, '--columns': columns }}>
      {rows.map(({ code, comment }, index) => (
        <div key={index}>
          {code && <span>{code}</span>}
          {comment && <span class="visualiser-comment">{comment}</span>}
        </div>
      ))}
    </div>
  );
}
