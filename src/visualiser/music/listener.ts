import { Pace, rootMeanSquare } from './pace';
import { Swell } from './swell';

/** About 45 ms of sound: two waves of the lowest bass, and longer than a refresh, so that no beat slips by. */
const WINDOW = 2048;
const BASS_CUTOFF = 150;

/** Reports the speed and the swell that `sound` calls for at every refresh. Returns a function that stops it. */
export function listen(sound: AudioNode, onHeard: (speed: number, swell: number) => void): () => void {
  const { context } = sound;
  const lowPass = new BiquadFilterNode(context, { type: 'lowpass', frequency: BASS_CUTOFF });
  const whole = new AnalyserNode(context, { fftSize: WINDOW });
  const bass = new AnalyserNode(context, { fftSize: WINDOW });
  sound.connect(whole).connect(lowPass).connect(bass);

  const samples = new Float32Array(WINDOW);
  const measure = (analyser: AnalyserNode): number => {
    analyser.getFloatTimeDomainData(samples);
    return rootMeanSquare(samples);
  };
  const pace = new Pace();
  const swell = new Swell();
  let last: number | undefined;
  let request = requestAnimationFrame(function onRefresh(now: number): void {
    const levels = { whole: measure(whole), bass: measure(bass) };
    const elapsed = now - (last ?? now);
    onHeard(pace.hear(levels, elapsed), swell.hear(levels, elapsed));
    last = now;
    request = requestAnimationFrame(onRefresh);
  });
  return () => {
    cancelAnimationFrame(request);
    sound.disconnect(whole);
  };
}
