import { type Signal, useSignal } from '@preact/signals';
import { Copy, Download } from 'lucide-preact';
import type { JSX } from 'preact';
import { useEffect, useLayoutEffect } from 'preact/hooks';
import type { ExportOptions } from '../../../export';
import { Button } from '../../../ui/button';
import { Choice } from '../../../ui/choice';
import type { PageProps } from '../../page';
import { Dialog } from '../../shell/dialog';
import { probeVideoInBackground } from './background';
import { change, Fields } from './fields';
import type { ExportJob } from './job';
import type { Screenshots } from './screenshots';
import { type Format, optionsOf, type Settings } from './settings';
import { Summary } from './summary';
import './export.css';

const FORMATS = {
  png: {
    label: 'PNG',
    about: 'This frame, exactly. The image carries its program: drop it on this page to reopen it.',
  },
  apng: { label: 'APNG', about: 'An exact animation. It carries its program: drop it on this page to reopen it.' },
  gif: { label: 'GIF', about: 'Plays anywhere. Exact when every frame has at most 256 colours.' },
  video: { label: 'Video', about: 'MP4 or WebM, as this browser can. Lossy, so a larger size keeps cells sharp.' },
};
const NO_VIDEO = 'This browser has no video encoder. APNG and GIF work everywhere.';

const FORMAT_OPTIONS = (Object.keys(FORMATS) as Format[]).map((format) => [format, FORMATS[format].label] as const);

interface Props extends PageProps {
  settings: Signal<Settings>;
  screenshots: Screenshots;
  job: ExportJob;
}

export function ExportDialog({ page, settings, screenshots, job }: Props): JSX.Element {
  const { work, playback } = page;
  const { format } = settings.value;
  const progress = job.progress.value;
  useLayoutEffect(() => change(settings, { speed: playback.speed.value }), []);
  useLayoutEffect(() => playback.suspend(), []);
  const noVideo = useSignal(false);
  const wantsVideo = format === 'video';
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
  const optionsFor = (chosen: Format): ExportOptions =>
    optionsOf({ ...settings.value, format: chosen }, work.animated.value, playback.frameNumber.value);
  const options = optionsFor(format);
  function submit(event: SubmitEvent): void {
    event.preventDefault();
    void (format === 'png' ? screenshots.save(options) : job.start(options));
  }
  return (
    <Dialog page={page} title="Export" growing>
      <form class="dialog-form" onSubmit={submit}>
        <Choice
          legend="Format"
          name="format"
          class="field"
          disabled={progress !== undefined}
          options={FORMAT_OPTIONS}
          value={format}
          onChange={(chosen) => change(settings, { format: chosen })}
        >
          <p class={impossible ? 'format-note warning' : 'format-note muted'} role="status">
            {impossible ? NO_VIDEO : FORMATS[format].about}
          </p>
        </Choice>
        <Fields settings={settings} animated={work.animated.value} disabled={progress !== undefined} />
        <Summary
          program={work.program.value}
          options={options}
          asVideo={options.frames && format !== 'video' ? optionsFor('video') : undefined}
          idle={progress !== undefined || impossible || work.reading.value.error !== undefined}
          chooseVideo={() => change(settings, { format: 'video' })}
        />
        {progress ? (
          <Progress {...progress} job={job} />
        ) : (
          <Buttons format={format} disabled={impossible} copy={() => screenshots.copy(options)} />
        )}
      </form>
    </Dialog>
  );
}

function Buttons({ format, disabled, copy }: { format: Format; disabled: boolean; copy(): void }): JSX.Element {
  return (
    <div class="row export-actions">
      {format === 'png' && <Button icon={Copy} label="Copy" onClick={copy} />}
      <Button
        type="submit"
        look="primary"
        icon={Download}
        label={`Save ${FORMATS[format].label}`}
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
      <progress aria-label="Frames exported" value={total > 0 ? done : undefined} max={total || 1} />
      <span class="muted">{total > 0 ? `${done} of ${total}` : 'Preparing'}</span>
      <Button ref={takeFocus} label="Cancel" onClick={() => job.cancel()} />
    </div>
  );
}
