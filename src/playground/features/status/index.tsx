import { useComputed } from '@preact/signals';
import { Cpu, Zap } from 'lucide-preact';
import type { JSX } from 'preact';
import { MAX_PORTABLE_COMMANDS } from '../../../language/limits';
import { Button } from '../../../ui/button';
import { countOf } from '../../core/words';
import type { Page, PageProps } from '../../page';
import type { Feature } from '../../shell/feature';

/** The count of commands, and the engine that draws. */
export function createStatus(page: Page): Feature {
  return { views: { status: () => <Status page={page} /> } };
}

function Status({ page }: PageProps): JSX.Element {
  const { program } = page.work;
  const commandCount = useComputed(() => countOf(program.value.code.length, 'command'));
  const tooLong = useComputed(() => program.value.code.length > MAX_PORTABLE_COMMANDS);
  return (
    <>
      <span class={tooLong.value ? 'command-count warning' : 'command-count'}>
        {commandCount}
        {tooLong.value && ` · the original page opens only ${MAX_PORTABLE_COMMANDS}`}
      </span>
      {page.store.problem.value && <span class="warning">Draft not kept</span>}
      <EngineStatus page={page} />
    </>
  );
}

function EngineStatus({ page }: PageProps): JSX.Element {
  const { name, reason } = page.playback.engine.value;
  return (
    <Button
      id="engine"
      look="quiet"
      icon={name === 'gpu' ? Zap : Cpu}
      label={name.toUpperCase()}
      aria-label={`${name.toUpperCase()} engine: show why`}
      title={reason}
      onClick={() => page.notices.announce(reason)}
    />
  );
}
