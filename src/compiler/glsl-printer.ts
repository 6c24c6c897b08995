import { type Block, isBlock } from './ir';
import { type Head, Printer } from './printer';

const MAX_NESTED_LOOPS = 4;
const MAX_LOOPS_IN_A_ROW = 6;

/** A loop that drivers cannot see through, though t is below 256. */
const ONE_TRIP = 'for (int once = 0; once <= t >> 8; once++) ';

/** A nest being printed as one loop over numbered stretches of code. Place 0 leaves the loop. */
interface FlatNest {
  /** What the stretches define, which must outlive them. */
  declarations: string[];
  placeCount: number;
}

/**
 * Shapes loops for Mesa, whose compile time doubles with each level of nesting and with each loop in an unbroken row.
 * A row is broken by a loop of one trip. The outer levels of a deep nest become one loop with jumps.
 */
export class GlslPrinter extends Printer {
  private nest?: FlatNest;
  private loopsPrinted = 0;

  protected override declaration(keyword: string, name: string, source: string): string {
    if (!this.nest) return super.declaration(keyword, name, source);
    this.nest.declarations.push(`${keyword} ${name} = ${keyword === 'bool' ? 'false' : '0'};`);
    return `${name} = ${source};`;
  }

  protected override enclose(block: Block, head: Head, printBody: () => void): void {
    const { nest } = this;
    const levels = loopLevels(block);
    if (nest && levels >= MAX_NESTED_LOOPS) {
      this.jumpThrough(nest, head, printBody);
    } else if (block.kind === 'loop' && levels > MAX_NESTED_LOOPS) {
      this.flatten(head, printBody);
    } else {
      const endsRow = block.kind === 'loop' && ++this.loopsPrinted % MAX_LOOPS_IN_A_ROW === 0;
      this.nest = undefined;
      this.braces(`${endsRow ? ONE_TRIP : ''}${this.header(head)}`, printBody);
      this.nest = nest;
    }
  }

  private flatten(head: Head, printBody: () => void): void {
    const nest: FlatNest = { declarations: [], placeCount: 1 };
    const before = this.code;
    this.code = '';
    this.nest = nest;
    this.braces('for (int place = 1; place != 0;)', () =>
      this.braces('if (place == 1)', () => {
        this.jumpThrough(nest, head, printBody);
        this.line('place = 0;');
      }),
    );
    this.nest = undefined;
    const loop = this.code;
    this.code = before;
    for (const declaration of nest.declarations) this.line(declaration);
    this.code += loop;
  }

  /** Stretches stand in the order of the code, so only a jump back costs a trip of the one loop. */
  private jumpThrough(nest: FlatNest, { condition, trip }: Head, printBody: () => void): void {
    const body = ++nest.placeCount;
    const after = ++nest.placeCount;
    const branch = `place = ${condition} ? ${body} : ${after};`;
    if (trip) this.line(this.declaration('int', trip, '0'));
    this.line(branch);
    this.startStretch(body);
    printBody();
    if (trip) this.line(`${trip}++;`);
    this.line(trip ? branch : `place = ${after};`);
    this.startStretch(after);
  }

  private startStretch(place: number): void {
    this.line('}', -1);
    this.line(`if (place == ${place}) {`, -1);
  }
}

/** How many loops deep a block goes, itself included. */
function loopLevels({ kind, body }: Block): number {
  return (kind === 'loop' ? 1 : 0) + Math.max(0, ...body.filter(isBlock).map(loopLevels));
}
