import { Pace, rootMeanSquare } from './pace';

/** About 45 ms of sound: two waves of the lowest bass, and longer than a refresh, so that no beat slips by. */
const WINDOW = 2048;
const BASS_CUTOFF = 150;

/** Reports the speed that `sound` calls for at every refresh. Returns a function that stops it. */
export function listen(sound: AudioNode, onSpeed: (speed: number) => void): () => void {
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
  let last: number | undefined;
  let request = requestAnimationFrame(function onRefresh(now: number): void {
    onSpeed(pace.hear({ whole: measure(whole), bass: measure(bass) }, now - (last ?? now)));
    last = now;
    request = requestAnimationFrame(onRefresh);
  });
  return () => {
    cancelAnimationFrame(request);
    sound.disconnect(whole);
  };
}
