import { type Signal, useSignal } from '@preact/signals';
import { Copy } from 'lucide-preact';
import type { ComponentChildren, JSX } from 'preact';
import { useId, useLayoutEffect, useState } from 'preact/hooks';
import { embedSnippet } from '../../../element/snippet';
import { writeLinkSource } from '../../../export/link-source';
import { MAX_PORTABLE_COMMANDS } from '../../../language/limits';
import { encodeLink } from '../../../language/links';
import { Button } from '../../../ui/button';
import { copyText } from '../../core/hand-over';
import type { PageProps } from '../../page';
import { originalAddress, type Settings, writeAddress } from '../../session/address';
import { Dialog } from '../../shell/dialog';
import './share.css';

/** Many servers refuse an address past 8 kB. */
const MAX_LINK_LENGTH = 8000;

export function ShareDialog({ page }: PageProps): JSX.Element | null {
  const { name, program, reading } = page.work;
  const packed = useSignal<{ source?: string } | undefined>(undefined);
  useLayoutEffect(() => {
    void writeLinkSource(name.value, program.value).then((source) => {
      packed.value = { source };
    });
  }, [name.value, program.value]);
  // It opens only once the link is whole, so that no other can be copied.
  if (!packed.value) return null;
  const { error } = reading.value;
  return (
    <Dialog page={page} title="Share">
      {error ? (
        <p class="warning">The program must be readable before it can be shared. {error.message}</p>
      ) : (
        <Links page={page} source={packed.value.source} />
      )}
    </Dialog>
  );
}

function Links({ page, source }: PageProps & { source?: string }): JSX.Element {
  const { program, animated } = page.work;
  // The frame that was on show when the dialog opened, so that the link holds still.
  const [t] = useState(page.playback.frameNumber.peek());
  const withT = useSignal(false);
  const visualiser = useSignal(false);
  const { length } = program.value.code;
  const link = (settings: Settings): string => writeAddress(location.href, encodeLink(program.value), settings);
  const fullLength = link({ source }).length;
  const short = useSignal(fullLength > MAX_LINK_LENGTH);
  const settings = {
    t: withT.value ? t : undefined,
    visualiser: visualiser.value,
    visualiserSettings: page.view.visualiserSettings.value,
    source: short.value ? undefined : source,
  };
  return (
    <>
      <Copyable page={page} label="Link" what="link" primary text={link(settings)}>
        <div class="row options">
          {animated.value && <Option label={`Open at t = ${t}`} flag={withT} />}
          <Option label="Open in the visualiser" flag={visualiser} />
          {source && <Option label="Short link" flag={short} />}
        </div>
        {source && (
          <p class="muted small-print">
            {short.value ? 'The link holds the commands alone.' : 'The link holds the name, layout and comments too.'}
          </p>
        )}
        {fullLength > MAX_LINK_LENGTH && (
          <p class="warning small-print">
            With its comments the link has {fullLength.toLocaleString('en')} characters, which many servers refuse. A
            file or an exported PNG keeps them.
          </p>
        )}
      </Copyable>
      {length <= MAX_PORTABLE_COMMANDS ? (
        <Copyable
          page={page}
          label="On the original FXYT page"
          what="original’s link"
          text={originalAddress(program.value)}
        />
      ) : (
        <p class="warning">
          The original FXYT page opens at most {MAX_PORTABLE_COMMANDS} commands, and this program has {length}.
        </p>
      )}
      <Copyable
        page={page}
        label="Embed in your own page"
        what="embed snippet"
        text={embedSnippet(program.value, new URL('fxyt-canvas.js', location.href).href)}
      />
    </>
  );
}

function Option({ label, flag }: { label: string; flag: Signal<boolean> }): JSX.Element {
  return (
    <label>
      <input
        type="checkbox"
        checked={flag.value}
        onChange={(event) => {
          flag.value = event.currentTarget.checked;
        }}
      />
      {label}
    </label>
  );
}

interface CopyableProps extends PageProps {
  label: string;
  /** Names the text in "Copy the …". */
  what: string;
  text: string;
  primary?: boolean;
  children?: ComponentChildren;
}

function Copyable({ page, label, what, text, primary, children }: CopyableProps): JSX.Element {
  const id = useId();
  const field = { id, class: 'code-field', readOnly: true, value: text, onFocus: selectAll };
  return (
    <div class="field">
      <label for={id}>{label}</label>
      <div class="field-row">
        {text.includes('\n') ? <textarea rows={5} {...field} /> : <input type="text" {...field} />}
        <Button
          look={primary ? 'primary' : 'plain'}
          icon={Copy}
          label="Copy"
          aria-label={`Copy the ${what}`}
          autofocus={primary}
          onClick={() => copyText(page.notices, text, what)}
        />
      </div>
      {children}
    </div>
  );
}

function selectAll({ currentTarget }: FocusEvent): void {
  (currentTarget as HTMLInputElement).select();
}
