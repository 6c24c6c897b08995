import { preview } from 'vite';

/** Serves a folder on loopback, on a free port. */
export async function serveFolder(folder, headers = {}) {
  const server = await preview({
    configFile: false,
    logLevel: 'silent',
    appType: 'mpa',
    build: { outDir: folder },
    preview: { host: '127.0.0.1', port: 0, headers },
  });
  return { url: server.resolvedUrls.local[0], close: () => server.close() };
}
