import { compile } from '../../../src';
import { exportBlob, probeVideo } from '../../../src/export';

const controller = new AbortController();

self.onmessage = async ({ data }) => {
  if (data === 'cancel') return controller.abort();
  try {
    const onProgress = () => postMessage('progress');
    const blob = await exportBlob(compile(data.source), { ...data.options, onProgress, signal: controller.signal });
    const base64 = new FileReaderSync().readAsDataURL(blob).split(',')[1];
    postMessage({ type: blob.type, probed: await probeVideo(data.options.scale), base64 });
  } catch (error) {
    postMessage({ error: `${error.name}: ${error.message}` });
  }
};
