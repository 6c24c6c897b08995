import type { JSX } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import { SIZE } from '../../language/limits';
import type { Program } from '../../language/program';
import { renderFrameInBackground } from '../../render/cpu/background';
import { Player } from '../../render/player';
import { Surface } from '../../render/surface';
import { prefersStillness } from '../../ui/media';

/** A pointer that is only passing over compiles no shader. */
const COMPILE_DELAY = 500;

/** A program's first frame, drawn once it scrolls into view. It plays while `moving`. */
export function Thumbnail({ program, moving = false }: { program?: Program; moving?: boolean }): JSX.Element {
  const ref = useRef<HTMLCanvasElement>(null);
  useEffect(() => {
    const canvas = ref.current as HTMLCanvasElement;
    if (!program) return;
    const observer = new IntersectionObserver(async (entries) => {
      if (!entries.some(({ isIntersecting }) => isIntersecting)) return;
      observer.disconnect();
      new Surface(canvas).showPixels((await renderFrameInBackground(program, 0)).pixels);
    });
    observer.observe(canvas);
    return () => observer.disconnect();
  }, [program]);
  useEffect(() => {
    if (!program || !moving || program.frameCount === 1 || prefersStillness()) return;
    const player = new Player(ref.current as HTMLCanvasElement, { compileDelay: COMPILE_DELAY });
    void player.load(program);
    player.play();
    return () => player.dispose();
  }, [program, moving]);
  // Smoothed, since it is shown smaller than it is drawn.
  return <canvas class="thumbnail" style="image-rendering: auto" ref={ref} width={SIZE} height={SIZE} />;
}
