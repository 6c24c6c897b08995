import type { Block } from './ir';
import { shapeLoops } from './loop-shapes';
import { type Head, Printer } from './printer';

/** A loop that drivers cannot see through, though t is below 256. */
const ONE_TRIP = 'for (int once = 0; once <= t >> 8; once++) ';

/** A nest being printed as one loop over numbered stretches of code. Place 0 leaves the loop. */
interface FlatNest {
  /** What the stretches define, which must outlive them. */
  declarations: string[];
  placeCount: number;
}

/** Prints each block in the shape that `shapeLoops` gives it. */
export class GlslPrinter extends Printer {
  private readonly shapes = shapeLoops(this.routine.statements);
  private nest?: FlatNest;

  protected override declaration(keyword: string, name: string, source: string): string {
    if (!this.nest) return super.declaration(keyword, name, source);
    this.nest.declarations.push(`${keyword} ${name} = ${keyword === 'bool' ? 'false' : '0'};`);
    return `${name} = ${source};`;
  }

  protected override enclose(block: Block, head: Head, printBody: () => void): void {
    const { nest } = this;
    const shape = this.shapes.get(block);
    if (nest && shape === 'jumps') {
      this.jumpThrough(nest, head, printBody);
    } else if (shape === 'flattened') {
      this.flatten(head, printBody);
    } else {
      this.nest = undefined;
      this.braces(`${shape === 'wrapped' ? ONE_TRIP : ''}${this.header(head)}`, printBody);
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
