import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { SIZE } from '../../../language/limits';
import { runCell } from '../../../language/trace';
import { hexColour } from '../../core/words';
import type { PageProps } from '../../page';
import { type Cell, clampToCanvas, type Inspection } from '../inspector/inspection';
import { present } from './presenter';

const ARROWS: Record<string, Cell> = {
  ArrowLeft: { x: -1, y: 0 },
  ArrowRight: { x: 1, y: 0 },
  ArrowUp: { x: 0, y: 1 },
  ArrowDown: { x: 0, y: -1 },
};
const SHIFT_STRIDE = 16;

interface Props extends PageProps {
  inspection: Inspection;
}

function cellUnder({ currentTarget, clientX, clientY }: MouseEvent): Cell {
  const { left, top, width, height } = (currentTarget as Element).getBoundingClientRect();
  return {
    x: clampToCanvas(((clientX - left) / width) * SIZE),
    y: SIZE - 1 - clampToCanvas(((clientY - top) / height) * SIZE),
  };
}

function moveByKey(event: KeyboardEvent, { pickedCell, pointedCell }: Inspection): void {
  const direction = ARROWS[event.key];
  if (!direction || event.altKey || event.metaKey) return;
  event.preventDefault();
  const stride = event.shiftKey ? SHIFT_STRIDE : 1;
  const { x, y } = pickedCell.value;
  pickedCell.value = { x: clampToCanvas(x + direction.x * stride), y: clampToCanvas(y + direction.y * stride) };
  pointedCell.value = pickedCell.value;
}

export function Picture({ page, inspection }: Props): JSX.Element {
  const { pickedCell, pointedCell } = inspection;
  const point = (event: PointerEvent): void => {
    pointedCell.value = cellUnder(event);
  };
  const stopPointing = (): void => {
    pointedCell.value = undefined;
  };
  // A click that no pointer made comes from the keyboard. A pointer's own place is finer than its click's.
  const pick = (event: MouseEvent): void =>
    inspection.inspect(event.detail === 0 ? pickedCell.value : (pointedCell.value ?? cellUnder(event)));
  const canvas = useRef<HTMLCanvasElement>(null);
  useLayoutEffect(() => present(canvas.current as HTMLCanvasElement, page, inspection), []);
  return (
    <div class="picture-frame">
      <button
        type="button"
        class="picture"
        data-passes-space
        aria-label="The picture. Arrow keys choose a cell, and Enter steps through its run."
        onPointerMove={point}
        onPointerDown={point}
        onPointerLeave={stopPointing}
        onBlur={stopPointing}
        onClick={pick}
        onKeyDown={(event) => moveByKey(event, inspection)}
      >
        <canvas id="picture" ref={canvas} width={SIZE} height={SIZE} />
        <Marker inspection={inspection} />
      </button>
      <Readout page={page} inspection={inspection} />
    </div>
  );
}

function Marker({ inspection: { pickedCell, active } }: { inspection: Inspection }): JSX.Element {
  const { x, y } = pickedCell.value;
  const style = { left: `${((x + 0.5) / SIZE) * 100}%`, bottom: `${((y + 0.5) / SIZE) * 100}%` };
  return <span class={active.value ? 'marker picked' : 'marker'} style={style} />;
}

function Readout({ page: { work, playback }, inspection: { pointedCell } }: Props): JSX.Element | null {
  if (!pointedCell.value) return null;
  const { x, y } = pointedCell.value;
  const { colour, outcome } = runCell(work.program.value, x, y, playback.frameNumber.value);
  return (
    <div class={y < SIZE / 6 ? 'readout above' : 'readout'}>
      <span>
        ({x}, {y})
      </span>{' '}
      {colour && <span class="swatch" style={{ background: hexColour(colour) }} />}
      <span>{colour ? `rgb(${colour.join(', ')})` : outcome.kind === 'error' ? outcome.error : 'halt'}</span>
    </div>
  );
}
