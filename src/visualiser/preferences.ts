import { computed, signal } from '@preact/signals';
import { LAYOUTS, LOOKS } from '../render/looks/names';

const BOOLEAN = [false, true] as const;

/** What each preference may be. The first is its default. */
export const CHOICES = {
  look: LOOKS,
  layout: LAYOUTS,
  playlist: ['current', 'gallery', 'saved'],
  smoothMotion: BOOLEAN,
  code: BOOLEAN,
  shuffle: BOOLEAN,
  secondsEach: [15, 5, 60, 300],
} as const;

type Name = keyof typeof CHOICES;
export type Values = { readonly [Each in Name]: (typeof CHOICES)[Each][number] };
export type Query = Readonly<Record<string, string | undefined>>;

const NAMES = Object.keys(CHOICES) as Name[];
const IN_ADDRESS = ['look', 'layout', 'playlist'] as const;
const STORAGE_KEY = 'fxyt:visualiser';

/** Choices that the storage refused. They outlast one opening, though not the page. */
let unstored: Partial<Values> = {};

/** The settings of one opening: what its address asks for, or else what the user last chose, or else the default. */
export class Preferences {
  /** What in the address was ignored, and why. */
  readonly problems: string[] = [];
  private readonly values = signal(sift(recall()));

  /** What the address must say for these settings to come back. */
  readonly query = computed((): Record<string, string> => {
    const [values, remembered] = [this.values.value, sift(recall())];
    const needed = IN_ADDRESS.filter((name) => values[name] !== CHOICES[name][0] || values[name] !== remembered[name]);
    return Object.fromEntries(needed.map((name) => [name, values[name]]));
  });

  /** `fixed` stands in for what is remembered. */
  constructor(query: Query, fixed: Partial<Values> = {}) {
    this.values.value = { ...this.values.peek(), ...fixed };
    for (const name of IN_ADDRESS) {
      const asked = query[name];
      if (asked === undefined) continue;
      const choices: readonly string[] = CHOICES[name];
      if (choices.includes(asked.toLowerCase())) this.use(name, asked.toLowerCase() as Values[typeof name]);
      else
        this.problems.push(
          `The link asks for the ${name} "${asked.slice(0, 20)}", but there are only ${choices.join(', ')}.`,
        );
    }
  }

  /** An effect that calls this runs again only when that one preference changes. */
  get<Each extends Name>(name: Each): Values[Each] {
    return computed(() => this.values.value[name]).value;
  }

  /** The user's own choice, which is remembered. */
  set<Each extends Name>(name: Each, value: Values[Each]): void {
    unstored = { ...unstored, [name]: value };
    try {
      localStorage.setItem(STORAGE_KEY, JSON.stringify(recall()));
      unstored = {};
    } catch {
      // The playground has already said that its storage is full or blocked.
    }
    this.use(name, value);
  }

  cycle(name: Name): void {
    const choices: readonly Values[Name][] = CHOICES[name];
    this.set(name, choices[(choices.indexOf(this.get(name)) + 1) % choices.length]);
  }

  private use<Each extends Name>(name: Each, value: Values[Each]): void {
    this.values.value = { ...this.values.peek(), [name]: value };
  }
}

/** Whatever is stored, with anything that a later version may have added. */
function recall(): Record<string, unknown> {
  try {
    const stored = JSON.parse(localStorage.getItem(STORAGE_KEY) ?? '{}');
    return { ...(typeof stored === 'object' ? stored : {}), ...unstored };
  } catch {
    return unstored;
  }
}

function sift(stored: Record<string, unknown>): Values {
  const choose = (name: Name): unknown => CHOICES[name].find((choice) => choice === stored[name]) ?? CHOICES[name][0];
  return Object.fromEntries(NAMES.map((name) => [name, choose(name)])) as Values;
}
