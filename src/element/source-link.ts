import { MAX_PORTABLE_COMMANDS, ORIGINAL_PAGE } from '../language/limits';
import { encodeLink } from '../language/links';
import type { Program } from '../language/program';

/** Where a viewer can read and change `program`: in `playground`, or else in the original's page if it fits there. */
export function sourceLink(program: Program, playground: string): string | undefined {
  const page = webAddress(playground) ?? (program.code.length <= MAX_PORTABLE_COMMANDS ? ORIGINAL_PAGE : undefined);
  return page && new URL(`#${encodeLink(program)}`, page).href;
}

function webAddress(text: string): string | undefined {
  try {
    const { href, protocol } = new URL(text, document.baseURI);
    return text && /^https?:$/.test(protocol) ? href : undefined;
  } catch {
    return undefined;
  }
}
