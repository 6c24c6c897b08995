import { signal, useSignal } from '@preact/signals';
import { Copy, Download } from 'lucide-preact';
import type { JSX } from 'preact';
import { useEffect, useLayoutEffect } from 'preact/hooks';
import { MAX_SCALE } from '../../export/options';
import { FRAME_COUNT, SIZE } from '../../language/limits';
import { probeVideoInBackground } from '../exporting/background';
import { cancelExport, exportAnimation, progress } from '../exporting/job';
import { frameNumber, suspendPlayback } from '../state/playback';
import { copyScreenshot, saveScreenshot, scale } from '../state/screenshot';
import { animated } from '../state/work';
import { Button } from '../widgets/button';
import { Dialog } from './dialog';
import './export.css';

const FORMATS = {
  png: {
    label: 'PNG',
    about: 'This frame, exactly. The image carries its program: drop it on this page to reopen it.',
  },
  apng: { label: 'APNG', about: 'An exact animation. It carries its program: drop it on this page to reopen it.' },
  gif: { label: 'GIF', about: 'Plays anywhere. Exact when a frame has at most 256 colours.' },
  video: { label: 'Video', about: 'MP4 or WebM, as this browser can. Lossy, so a larger size keeps cells sharp.' },
};
const NO_VIDEO = 'This browser has no video encoder. APNG and GIF work everywhere.';
const SCALES = Array.from({ length: MAX_SCALE }, (_, index) => index + 1);

type Format = keyof typeof FORMATS;

const format = signal<Format>('png');

export function ExportDialog(): JSX.Element {
  useLayoutEffect(suspendPlayback, []);
  const noVideo = useSignal(false);
  const wantsVideo = format.value === 'video';
  useEffect(() => {
    if (!wantsVideo) return;
    // If the probe itself fails, so will an export, and that says why.
    probeVideoInBackground().then(
      (type) => {
        noVideo.value = !type;
      },
      () => {},
    );
  }, [wantsVideo]);
  const impossible = wantsVideo && noVideo.value;
  return (
    <Dialog title="Export">
      <form class="dialog-form" onSubmit={submit}>
        <fieldset class="field" disabled={progress.value !== undefined}>
          <legend>Format</legend>
          <FormatChoice />
          <p class={impossible ? 'warning' : 'muted'} role="status">
            {impossible ? NO_VIDEO : FORMATS[format.value].about}
          </p>
        </fieldset>
        <fieldset class="export-settings" aria-label="Size and frames" disabled={progress.value !== undefined}>
          <ScaleChoice />
          {format.value !== 'png' && animated.value && <FrameRange />}
        </fieldset>
        {progress.value ? <Progress {...progress.value} /> : <Buttons disabled={impossible} />}
      </form>
    </Dialog>
  );
}

function submit(event: SubmitEvent): void {
  event.preventDefault();
  const fields = new FormData(event.currentTarget as HTMLFormElement);
  const frames = [Number(fields.get('first')), Number(fields.get('last'))] as const;
  if (format.value === 'png') void saveScreenshot();
  else void exportAnimation({ format: format.value, scale: scale.value, frames });
}

function FormatChoice(): JSX.Element {
  return (
    <div class="segments">
      {(Object.keys(FORMATS) as Format[]).map((each) => (
        <label key={each}>
          <input
            type="radio"
            name="format"
            value={each}
            checked={format.value === each}
            onChange={() => {
              format.value = each;
            }}
          />
          {FORMATS[each].label}
        </label>
      ))}
    </div>
  );
}

function ScaleChoice(): JSX.Element {
  return (
    <label class="field">
      Size
      <select
        name="scale"
        value={scale.value}
        onChange={(event) => {
          scale.value = Number(event.currentTarget.value);
        }}
      >
        {SCALES.map((factor) => (
          <option key={factor} value={factor}>
            {factor * SIZE} px ({factor}×)
          </option>
        ))}
      </select>
    </label>
  );
}

function FrameRange(): JSX.Element {
  const limits = { required: true, min: 0, max: FRAME_COUNT - 1 };
  return (
    <>
      <label class="field">
        From t
        <input type="number" name="first" defaultValue={limits.min} {...limits} />
      </label>
      <label class="field">
        To t
        <input type="number" name="last" defaultValue={limits.max} {...limits} />
      </label>
    </>
  );
}

function Buttons({ disabled }: { disabled: boolean }): JSX.Element {
  const still = format.value === 'png';
  return (
    <div class="row export-actions">
      {still && animated.value && <span class="muted">Frame t = {frameNumber}</span>}
      {still && <Button icon={Copy} label="Copy" onClick={copyScreenshot} />}
      <Button
        type="submit"
        look="primary"
        icon={Download}
        label={`Save ${FORMATS[format.value].label}`}
        disabled={disabled}
      />
    </div>
  );
}

/** The button that had the focus has just gone. */
function takeFocus(button: HTMLElement | null): void {
  button?.focus();
}

function Progress({ done, total }: { done: number; total: number }): JSX.Element {
  return (
    <div class="row export-actions">
      <progress aria-label="Frames exported" value={done} max={total} />
      <span class="muted">
        {done} of {total}
      </span>
      <Button ref={takeFocus} label="Cancel" onClick={cancelExport} />
    </div>
  );
}
