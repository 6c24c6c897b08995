import { parentPort, workerData as scale } from 'node:worker_threads';
import { createFrameEncoder, type GifFrame } from '../export/gif/frame';

const encode = createFrameEncoder(scale);

parentPort?.on('message', (frame: GifFrame) => {
  const bytes = encode(frame);
  // Handing the frame back frees it at once; this thread would collect it only when many had piled up.
  parentPort?.postMessage(bytes, [bytes.buffer, frame.picture.pixels.buffer]);
});
