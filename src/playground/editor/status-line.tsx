import { computed } from '@preact/signals';
import { Cpu, Zap } from 'lucide-preact';
import type { JSX } from 'preact';
import { MAX_PORTABLE_COMMANDS } from '../../language/limits';
import { countOf } from '../logic/words';
import { announce } from '../state/notices';
import { engine } from '../state/playback';
import { storageProblem } from '../state/storage';
import { program } from '../state/work';
import { Button } from '../widgets/button';
import './status-line.css';

const commandCount = computed(() => countOf(program.value.code.length, 'command'));
const tooLong = computed(() => program.value.code.length > MAX_PORTABLE_COMMANDS);

export function StatusLine(): JSX.Element {
  return (
    <div class="status-line">
      <span class={tooLong.value ? 'command-count warning' : 'command-count'}>
        {commandCount}
        {tooLong.value && ` · the original page opens only ${MAX_PORTABLE_COMMANDS}`}
      </span>
      {storageProblem.value && <span class="warning">Draft not kept</span>}
      <EngineStatus />
    </div>
  );
}

function EngineStatus(): JSX.Element {
  const { name, reason } = engine.value;
  return (
    <Button
      id="engine"
      look="quiet"
      icon={name === 'gpu' ? Zap : Cpu}
      label={name.toUpperCase()}
      aria-label={`${name.toUpperCase()} engine: show why`}
      title={reason}
      onClick={() => announce(reason)}
    />
  );
}
