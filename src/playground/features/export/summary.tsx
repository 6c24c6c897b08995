import type { JSX } from 'preact';
import type { ExportOptions } from '../../../export';
import { planExport } from '../../../export/plan';
import { durationOf, shotsInFile } from '../../../export/timing';
import { describeBytes, describeDuration, describeFrames } from '../../../export/words';
import type { Program } from '../../../language/program';
import { Button } from '../../../ui/button';
import { messageOf } from '../../core/words';
import { useForecast } from './forecast';

interface Props {
  program: Program;
  options: ExportOptions;
  /** The same frames as a video, if that is worth comparing. */
  asVideo?: ExportOptions;
  /** While it is set, nothing is estimated. */
  idle: boolean;
  chooseVideo(): void;
}

/** How long and how heavy the file will be, before it is made. */
export function Summary({ program, options, asVideo, idle, chooseVideo }: Props): JSX.Element {
  const known = timingOf(program, options);
  const {
    estimate,
    videoBytes,
    problem = known.problem,
  } = useForecast(program, idle || known.problem ? undefined : options, asVideo);
  const { frames = 0, duration = 0 } = estimate ?? known;
  const facts = [
    ...(frames > 1 ? [describeFrames(frames), describeDuration(duration)] : []),
    ...(options.t !== undefined && program.frameCount > 1 ? [`Frame t = ${options.t}`] : []),
    ...(estimate
      ? [`about ${describeBytes(Number(estimate.bytes.toPrecision(2)))}`]
      : idle
        ? []
        : ['estimating the size…']),
  ];
  return (
    <div class={asVideo ? 'export-summary roomy' : 'export-summary'} role="status">
      {problem ? <p class="warning">{problem}</p> : <p class="export-facts">{facts.join(' · ')}</p>}
      {estimate?.warnings.map((warning) => (
        <p key={warning} class="warning">
          {warning}
        </p>
      ))}
      {estimate && videoBytes && (
        <p class="export-suggestion">
          <span class="muted">
            Video would be about {describeBytes(Number(videoBytes.toPrecision(2)))},{' '}
            {Math.round(estimate.bytes / videoBytes)} times smaller.
          </span>
          <Button label="Use video" onClick={chooseVideo} />
        </p>
      )}
    </div>
  );
}

function timingOf(program: Program, options: ExportOptions): { frames?: number; duration?: number; problem?: string } {
  if ([options.frames, options.size, options.step].flat().some(Number.isNaN)) return { problem: 'A field is empty.' };
  try {
    const shots = shotsInFile(program, planExport(program, options));
    return { frames: shots.length, duration: durationOf(shots) };
  } catch (error) {
    return { problem: messageOf(error) };
  }
}
