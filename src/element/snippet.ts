import type { Program } from '../language/program';

/** HTML that shows `program` on any page, given the address of the element's script beside the playground. */
export function embedSnippet(program: Program, scriptUrl: string): string {
  const playback = program.frameCount > 1 ? 'autoplay controls' : 'controls';
  const playground = escapeAttribute(scriptUrl.replace(/[^/?#]*([?#].*)?$/, '') || './');
  return [
    `<script src="${escapeAttribute(scriptUrl)}" defer></script>`,
    `<fxyt-canvas code="${escapeAttribute(program.code)}" playground="${playground}" ${playback}></fxyt-canvas>`,
  ].join('\n');
}

const ENTITIES: Record<string, string> = { '&': '&amp;', '"': '&quot;', '<': '&lt;', '>': '&gt;' };

function escapeAttribute(text: string): string {
  return text.replace(/[&"<>]/g, (character) => ENTITIES[character]);
}
