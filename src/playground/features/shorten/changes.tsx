import type { JSX } from 'preact';
import type { ChangedLine, Part } from '../../../golf/layout';

/** Each changed line twice, as it was and as it will be. */
export function Changes({ lines }: { lines: readonly ChangedLine[] }): JSX.Element {
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, so the keyboard must reach it
    <ol class="changes" tabIndex={0} aria-label="Changed lines">
      {lines.map(({ number, parts }) => (
        <li key={number}>
          <span class="muted">Line {number}</span>
          <Line parts={parts.filter(({ kind }) => kind !== 'added')} />
          <Line parts={parts.filter(({ kind }) => kind !== 'removed')} />
        </li>
      ))}
    </ol>
  );
}

function Line({ parts }: { parts: readonly Part[] }): JSX.Element {
  return (
    <code>
      {parts.map(({ kind, text }) =>
        kind === 'kept' ? text : kind === 'added' ? <ins>{text}</ins> : <del>{text}</del>,
      )}
    </code>
  );
}
