import type { JSX } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import { SIZE } from '../../language/limits';
import type { Program } from '../../language/program';
import { pictureOnCpu } from '../../render/cpu/background';
import { DirectSurface } from '../../render/direct-surface';
import type { Picture } from '../../render/picture';
import { Player } from '../../render/player';
import { prefersStillness } from '../../ui/media';

/** A pointer that is only passing over compiles no shader. */
const COMPILE_DELAY = 500;

/** A program's first frame, drawn once it scrolls into view. It plays while `moving`. */
export function Thumbnail({ program, moving = false }: { program?: Program; moving?: boolean }): JSX.Element {
  const ref = useRef<HTMLCanvasElement>(null);
  const [still, setStill] = useState<Picture>();
  useEffect(() => {
    if (!program) return;
    const observer = new IntersectionObserver(async (entries) => {
      if (!entries.some(({ isIntersecting }) => isIntersecting)) return;
      observer.disconnect();
      setStill(await pictureOnCpu(program, 0));
    });
    observer.observe(ref.current as HTMLCanvasElement);
    return () => observer.disconnect();
  }, [program]);
  useEffect(() => {
    if (!still) return;
    const surface = new DirectSurface(ref.current as HTMLCanvasElement);
    surface.show(still.retain());
    const player = moving ? play(still.frame.program, surface) : undefined;
    return () => {
      player?.dispose();
      surface.dispose();
    };
  }, [still, moving]);
  useEffect(() => () => still?.release(), [still]);
  return <canvas class="thumbnail" ref={ref} width={SIZE} height={SIZE} />;
}

function play(program: Program, surface: DirectSurface): Player | undefined {
  if (program.frameCount === 1 || prefersStillness()) return undefined;
  const player = new Player(surface, { compileDelay: COMPILE_DELAY });
  void player.load(program);
  player.play();
  return player;
}
