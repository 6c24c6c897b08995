import { type Bytes, concatenate } from '../picture';

/** Node's own zlib starts sooner than its streams do. Asking for it this way leaves bundlers nothing to resolve. */
const zlib = globalThis.process?.getBuiltinModule?.('node:zlib');

/** A level of zlib that takes a third less time than the usual one, for a per cent or two of size. */
export const QUICK = 5;

/** Node compresses on other threads, so several calls at once keep its cores busy. Browsers offer no `level`. */
export function deflate(bytes: Bytes, level?: number): Promise<Uint8Array> {
  if (!zlib) return deflateByStream(bytes);
  // Each chunk of output waits for a turn of this thread, which may be busy with the next frame.
  const chunkSize = Math.min(bytes.length + 1024, 2 ** 19);
  return new Promise((resolve, reject) => {
    zlib.deflate(bytes, { chunkSize, level }, (error, result) => (error ? reject(error) : resolve(result)));
  });
}

async function deflateByStream(bytes: Bytes): Promise<Bytes> {
  const { readable, writable } = new CompressionStream('deflate');
  const writer = writable.getWriter();
  const [, , data] = await Promise.all([writer.write(bytes), writer.close(), drain(readable)]);
  return data;
}

async function drain(stream: ReadableStream<Uint8Array>): Promise<Bytes> {
  const reader = stream.getReader();
  const parts: Uint8Array[] = [];
  for (let part = await reader.read(); !part.done; part = await reader.read()) parts.push(part.value);
  return concatenate(parts);
}
