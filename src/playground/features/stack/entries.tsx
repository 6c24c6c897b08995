import { type Signal, useComputed, useSignal } from '@preact/signals';
import type { JSX } from 'preact';
import { useEffect, useLayoutEffect, useRef } from 'preact/hooks';
import { SIZE } from '../../../language/limits';
import type { PageProps } from '../../page';
import { followStack } from './follow';
import type { PicturedEntry, PicturedStack } from './worker';
import './entries.css';

const SET_BY = { loop: 'set in a loop', if: 'set in some cells' };

interface EntriesProps extends PageProps {
  /** What to show over the page. */
  overlay: Signal<JSX.Element | undefined>;
}

/** Each value on the stack as a picture and a formula. The one that is pointed at covers the program's picture. */
export function Entries({ page, overlay }: EntriesProps): JSX.Element {
  const shown = useSignal<PicturedStack | undefined>(undefined);
  const pointed = useSignal<number | undefined>(undefined);
  const visible = useSignal(false);
  const enlarged = useComputed(() => pointed.value !== undefined);
  const list = useRef<HTMLDivElement>(null);
  useEffect(() => {
    const observer = new ResizeObserver(([{ contentRect }]) => {
      visible.value = contentRect.width > 0;
    });
    observer.observe(list.current as Element);
    const stop = followStack(page, { visible, enlarged }, shown);
    return () => {
      observer.disconnect();
      stop();
    };
  }, [page]);

  const { entries = [], note } = shown.value ?? {};
  useLayoutEffect(() => {
    // The top of the stack matters most. An entry that has gone cannot say that the pointer has left it.
    list.current?.scrollTo(list.current.scrollWidth, list.current.scrollHeight);
    if ((pointed.value ?? 0) >= entries.length) pointed.value = undefined;
  }, [entries.length]);
  const point = (slot?: number) => (): void => {
    pointed.value = slot;
  };
  const large = entries[pointed.value ?? -1];
  useLayoutEffect(() => {
    overlay.value = large && <Enlarged entry={large} dismiss={point()} />;
    return () => {
      overlay.value = undefined;
    };
  }, [large]);
  return (
    <div class="stack-entries" ref={list} data-crowded={entries.length > 3 || undefined}>
      {entries.map((entry, slot) => (
        <button
          type="button"
          key={slot}
          class="stack-entry"
          data-channel={entry.channel}
          onPointerEnter={(event) => event.pointerType === 'mouse' && point(slot)()}
          onPointerLeave={(event) => event.pointerType === 'mouse' && point()()}
          onFocus={point(slot)}
          onClick={({ currentTarget }) => {
            // Safari does not focus a button that is tapped, and so would never blur it.
            currentTarget.focus();
            point(slot)();
          }}
          onBlur={point()}
          onKeyDown={({ key }) => key === 'Escape' && point()()}
        >
          <ValueCanvas pixels={entry.pixels} />
          <Caption entry={entry} />
        </button>
      ))}
      {shown.value && entries.length === 0 && !note && <p class="muted">Empty.</p>}
      {note && <p class="muted">{note}</p>}
    </div>
  );
}

function Caption({ entry: { name, formula, setBy, range } }: { entry: PicturedEntry }): JSX.Element {
  const [least, greatest] = [range?.least, range?.greatest].map((value) => String(value).replace('-', '−'));
  const span = least === greatest ? `always ${least}` : `${least} to ${greatest}`;
  return (
    <span class="stack-caption">
      <code class="stack-formula">
        {name && <b>{name} = </b>}
        {formula}
      </code>
      <span class="stack-range">
        {range ? span : 'no cell gets here'}
        {setBy && ` · ${SET_BY[setBy]}`}
      </span>
    </span>
  );
}

function ValueCanvas({ pixels }: Pick<PicturedEntry, 'pixels'>): JSX.Element {
  const canvas = useRef<HTMLCanvasElement>(null);
  useLayoutEffect(() => canvas.current?.getContext('2d')?.putImageData(new ImageData(pixels, SIZE), 0, 0), [pixels]);
  return <canvas ref={canvas} width={SIZE} height={SIZE} />;
}

function Enlarged({ entry, dismiss }: { entry: PicturedEntry; dismiss(): void }): JSX.Element {
  const { left, top, width, height } = document.getElementById('picture')?.getBoundingClientRect() ?? {};
  const style = { left: `${left}px`, top: `${top}px`, width: `${width}px`, height: `${height}px` };
  return (
    <div class="stack-large over-picture" style={style} aria-hidden="true" onPointerDown={dismiss}>
      <ValueCanvas pixels={entry.pixels} />
      <Caption entry={entry} />
    </div>
  );
}
