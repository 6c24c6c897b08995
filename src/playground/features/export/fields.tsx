import type { Signal } from '@preact/signals';
import type { ComponentChildren, JSX } from 'preact';
import { MAX_SCALE, MAX_SIDE, MIN_SIDE } from '../../../export/options';
import { FRAME_COUNT, SIZE } from '../../../language/limits';
import { LAYOUTS, LOOKS } from '../../../render/looks/names';
import { isScale, KINDS, type Settings, sizeOf } from './settings';

const SCALES = Array.from({ length: MAX_SCALE }, (_, index) => index + 1);
const SCREENS = {
  '1280x720': '16:9',
  '1920x1080': '16:9',
  '2560x1440': '16:9',
  '3840x2160': '16:9',
  '720x1280': '9:16',
  '1080x1920': '9:16',
  '1080x1350': '4:5',
};
const SPEEDS = [0.25, 0.5, 1, 1.5, 2, 3, 4, 6, 8];
const COLOURS = [256, 128, 64, 32, 16, 8, 4, 2];

interface Props {
  settings: Signal<Settings>;
}

type NameOf<Value> = { [Name in keyof Settings]: Settings[Name] extends Value ? Name : never }[keyof Settings];

export function change(settings: Signal<Settings>, changes: Partial<Settings>): void {
  settings.value = { ...settings.value, ...changes };
}

export function Fields({
  settings,
  animated,
  disabled,
}: Props & { animated: boolean; disabled: boolean }): JSX.Element {
  const { format, look, speed } = settings.value;
  const size = sizeOf(settings.value);
  const side = { settings, min: MIN_SIDE, max: MAX_SIDE, required: true };
  const time = { settings, min: 0, max: FRAME_COUNT - 1, required: true };
  return (
    <fieldset class="export-settings" aria-label="Size and frames" disabled={disabled}>
      <div>
        <SizeField settings={settings} />
        <Select settings={settings} name="look" label="Look" values={LOOKS} describe={capitalised} />
        <NumberField settings={settings} name="megabytes" label="Limit, MB" min={0.001} step="any" placeholder="None" />
      </div>
      {look !== 'crisp' && <p class="muted">A look is drawn by the GPU, so its pixels are not exact.</p>}
      {!isScale(size) && (
        <div>
          <Select settings={settings} name="layout" label="Layout" values={LAYOUTS} describe={capitalised} />
          {size === 'other' && <NumberField {...side} name="width" label="Width" />}
          {size === 'other' && <NumberField {...side} name="height" label="Height" />}
        </div>
      )}
      {format !== 'png' && animated && (
        <div>
          <NumberField {...time} name="first" label="From t" />
          <NumberField {...time} name="last" label="To t" />
          <NumberField
            {...time}
            name="step"
            label="Step"
            min={1}
            title="Keeps one frame in this many, at the same pace"
          />
          <Select
            settings={settings}
            name="speed"
            label="Speed"
            values={[...new Set([...SPEEDS, speed])]}
            describe={(each) => `${each}×`}
          />
        </div>
      )}
      {format === 'gif' && (
        <div>
          <Select settings={settings} name="colours" label="Colours" values={COLOURS} describe={String} />
          <label class="export-dither">
            <input
              type="checkbox"
              name="dither"
              checked={settings.value.dither}
              onChange={(event) => change(settings, { dither: event.currentTarget.checked })}
            />
            Dither, to hide bands
          </label>
        </div>
      )}
    </fieldset>
  );
}

function SizeField({ settings }: Props): JSX.Element {
  const { sizes, format } = settings.value;
  return (
    <Field label="Size" class="export-size">
      <select
        name="scale"
        value={sizeOf(settings.value)}
        onChange={(event) => change(settings, { sizes: { ...sizes, [KINDS[format]]: event.currentTarget.value } })}
      >
        <optgroup label="Screens">
          {Object.entries(SCREENS).map(([size, shape]) => (
            <option key={size} value={size}>
              {size.replace('x', '×')} ({shape})
            </option>
          ))}
          <option value="other">Another size…</option>
        </optgroup>
        <optgroup label="Squares">
          {SCALES.map((factor) => (
            <option key={factor} value={factor}>
              {factor * SIZE} px ({factor}×)
            </option>
          ))}
        </optgroup>
      </select>
    </Field>
  );
}

function Select<Name extends NameOf<string | number>>(
  props: Props & {
    name: Name;
    label: string;
    values: readonly Settings[Name][];
    describe(value: Settings[Name]): string;
  },
): JSX.Element {
  const { settings, name, label, values, describe } = props;
  return (
    <Field label={label}>
      <select
        name={name}
        value={settings.value[name]}
        onChange={(event) => change(settings, { [name]: values[event.currentTarget.selectedIndex] })}
      >
        {values.map((value) => (
          <option key={value} value={value}>
            {describe(value)}
          </option>
        ))}
      </select>
    </Field>
  );
}

interface NumberProps extends Props {
  name: NameOf<number>;
  label: string;
  min: number;
  max?: number;
  step?: 'any';
  required?: boolean;
  placeholder?: string;
  title?: string;
}

/** The field keeps its own text, or a half-typed number would be rewritten under the cursor. */
function NumberField({ settings, name, label, ...input }: NumberProps): JSX.Element {
  const value = settings.value[name];
  return (
    <Field label={label}>
      <input
        {...input}
        type="number"
        name={name}
        defaultValue={Number.isNaN(value) ? '' : value}
        onInput={(event) => change(settings, { [name]: event.currentTarget.valueAsNumber })}
      />
    </Field>
  );
}

function Field(props: { label: string; class?: string; children: ComponentChildren }): JSX.Element {
  return (
    // biome-ignore lint/a11y/noLabelWithoutControl: the control is among the children
    <label class={`field ${props.class ?? ''}`}>
      {props.label}
      {props.children}
    </label>
  );
}

function capitalised(name: string): string {
  return name === 'crt' ? 'CRT' : name[0].toUpperCase() + name.slice(1);
}
