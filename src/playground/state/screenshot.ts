import { signal } from '@preact/signals';
import { exportInBackground } from '../exporting/background';
import { fileName, messageOf } from '../logic/words';
import { download } from './files';
import { announce, reportProblem } from './notices';
import { frameNumber } from './playback';
import { animated, name, program, reading } from './work';

/** Pixels along each side of a cell, in screenshots and exports. */
export const scale = signal(4);

async function capture(): Promise<Blob> {
  if (reading.value.error) throw reading.value.error;
  return exportInBackground(program.value, { format: 'png', scale: scale.value, t: frameNumber.value });
}

export async function saveScreenshot(): Promise<void> {
  const file = fileName(name.value, animated.value ? `-t${frameNumber.value}.png` : '.png');
  try {
    download(await capture(), file);
  } catch (error) {
    reportProblem(`No screenshot was saved. ${messageOf(error)}`);
  }
}

export async function copyScreenshot(): Promise<void> {
  const picture = capture();
  // Safari allows the write only during the gesture, so it is given the picture as a promise.
  const copy = async (): Promise<void> => navigator.clipboard.write([new ClipboardItem({ 'image/png': picture })]);
  const [captured, copied] = await Promise.allSettled([picture, copy()]);
  if (captured.status === 'rejected') reportProblem(`Nothing was copied. ${messageOf(captured.reason)}`);
  else if (copied.status === 'rejected') reportProblem('The browser did not allow copying. Save the picture instead.');
  else announce('Copied the picture.');
}
