import { PictureInPicture2 } from 'lucide-preact';
import type { VNode } from 'preact';
import { Button } from '../../ui/button';
import { Choice } from '../../ui/choice';
import { usesTouch } from '../../ui/media';
import type { Values } from '../preferences';
import { Panel, type Props } from './panel';

type Options<Name extends keyof Values> = readonly (readonly [Values[Name], string])[];

export const LOOK_NAMES = { crisp: 'Crisp', smooth: 'Smooth', glow: 'Glow', crt: 'CRT' } as const;
export const PROGRAMME_NAMES = { current: 'My program', gallery: 'Gallery', saved: 'Saved' } as const;
const LAYOUT_NAMES = { fit: 'Fit', fill: 'Fill', tile: 'Tile' } as const;
const DURATIONS = ([5, 15, 60, 300] as const).map(
  (seconds) => [seconds, seconds < 60 ? `${seconds} s` : `${seconds / 60} min`] as const,
);

export function OptionsPanel({ controller: { preferences, studio } }: Props): VNode {
  const choice = <Name extends keyof Values>(name: Name, legend: string, options: Options<Name>): VNode => (
    <Choice
      legend={legend}
      options={options}
      value={preferences.get(name)}
      onChange={(value) => preferences.set(name, value)}
    />
  );
  const skipped = studio?.programmes.skipped.value.map(({ title }) => title) ?? [];
  return (
    <Panel label="Options">
      {choice('look', 'Look', entries(LOOK_NAMES))}
      {choice('layout', 'Layout', entries(LAYOUT_NAMES))}
      {choice('smoothMotion', 'Smooth motion', offOrOn('Off', 'On'))}
      {studio && (
        <>
          <Choice
            legend="Play"
            options={entries(PROGRAMME_NAMES)}
            value={studio.programmes.chosen}
            onChange={(programme) => studio.programmes.choose(programme)}
          />
          {choice('shuffle', 'Order', offOrOn('In turn', 'Shuffle'))}
          {choice('secondsEach', 'Each piece', DURATIONS)}
          {skipped.length > 0 && <p>Skipped for an error or halt: {skipped.join(', ')}</p>}
          {!usesTouch() && (
            <Button icon={PictureInPicture2} label="Second window for a live show" onClick={studio.openSecondWindow} />
          )}
        </>
      )}
    </Panel>
  );
}

function entries<Key extends string>(names: Record<Key, string>): [Key, string][] {
  return Object.entries(names) as [Key, string][];
}

function offOrOn(off: string, on: string): [boolean, string][] {
  return [
    [false, off],
    [true, on],
  ];
}
