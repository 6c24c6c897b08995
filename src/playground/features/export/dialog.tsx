import { type Signal, useSignal } from '@preact/signals';
import { Copy, Download } from 'lucide-preact';
import type { JSX } from 'preact';
import { useEffect, useLayoutEffect } from 'preact/hooks';
import { MAX_SCALE } from '../../../export/options';
import { FRAME_COUNT, SIZE } from '../../../language/limits';
import { Button } from '../../../ui/button';
import { Choice } from '../../../ui/choice';
import type { PageProps } from '../../page';
import { Dialog } from '../../shell/dialog';
import { probeVideoInBackground } from './background';
import type { ExportJob, Format } from './job';
import type { Screenshots } from './screenshots';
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

const FORMAT_OPTIONS = (Object.keys(FORMATS) as Format[]).map((format) => [format, FORMATS[format].label] as const);

interface Props extends PageProps {
  screenshots: Screenshots;
  job: ExportJob;
}

export function ExportDialog(props: Props): JSX.Element {
  const { page, screenshots, job } = props;
  const { format, progress } = job;
  useLayoutEffect(() => page.playback.suspend(), []);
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
    <Dialog page={page} title="Export">
      <form class="dialog-form" onSubmit={(event) => submit(event, props)}>
        <Choice
          legend="Format"
          name="format"
          class="field"
          disabled={progress.value !== undefined}
          options={FORMAT_OPTIONS}
          value={format.value}
          onChange={(chosen) => {
            format.value = chosen;
          }}
        >
          <p class={impossible ? 'format-note warning' : 'format-note muted'} role="status">
            {impossible ? NO_VIDEO : FORMATS[format.value].about}
          </p>
        </Choice>
        <fieldset class="export-settings" aria-label="Size and frames" disabled={progress.value !== undefined}>
          <ScaleChoice scale={screenshots.scale} />
          {format.value !== 'png' && page.work.animated.value && <FrameRange />}
        </fieldset>
        {progress.value ? <Progress {...progress.value} job={job} /> : <Buttons {...props} disabled={impossible} />}
      </form>
    </Dialog>
  );
}

function submit(event: SubmitEvent, { screenshots, job }: Props): void {
  event.preventDefault();
  const fields = new FormData(event.currentTarget as HTMLFormElement);
  const frames = [Number(fields.get('first')), Number(fields.get('last'))] as const;
  if (job.format.value === 'png') void screenshots.save();
  else void job.start({ format: job.format.value, scale: screenshots.scale.value, frames });
}

function ScaleChoice({ scale }: { scale: Signal<number> }): JSX.Element {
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

function Buttons({ page, screenshots, job: { format }, disabled }: Props & { disabled: boolean }): JSX.Element {
  const still = format.value === 'png';
  return (
    <div class="row export-actions">
      {still && page.work.animated.value && <span class="muted">Frame t = {page.playback.frameNumber}</span>}
      {still && <Button icon={Copy} label="Copy" onClick={() => screenshots.copy()} />}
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

function Progress({ done, total, job }: { done: number; total: number; job: ExportJob }): JSX.Element {
  return (
    <div class="row export-actions">
      <progress aria-label="Frames exported" value={done} max={total} />
      <span class="muted">
        {done} of {total}
      </span>
      <Button ref={takeFocus} label="Cancel" onClick={() => job.cancel()} />
    </div>
  );
}
