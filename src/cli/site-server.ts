import { once } from 'node:events';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { extname, join } from 'node:path';
import { Failure } from './failure';
import type { FollowedFile } from './followed-file';

const LOOPBACK = '127.0.0.1';
/** An address may carry a whole text of 1 MB, and comes again as the referrer. */
const MAX_HEADER_BYTES = 4_000_000;

const MEDIA_TYPES: Record<string, string> = {
  '.css': 'text/css; charset=utf-8',
  '.html': 'text/html; charset=utf-8',
  '.ico': 'image/x-icon',
  '.js': 'text/javascript; charset=utf-8',
  '.json': 'application/json',
  '.md': 'text/plain; charset=utf-8',
  '.png': 'image/png',
  '.svg': 'image/svg+xml',
  '.txt': 'text/plain; charset=utf-8',
  '.wasm': 'application/wasm',
  '.webmanifest': 'application/manifest+json',
};

/** Files by their path in a URL. They are all read at the start, so no request ever reaches the file system. */
export type Site = ReadonlyMap<string, Buffer>;

export function loadSite(folder: string): Site {
  if (!existsSync(join(folder, 'index.html'))) throw new Failure('The playground is not built. Run "npm run build".');
  return new Map(filesUnder(folder, ''));
}

/** Links are neither files nor folders here, so none can lead outside. */
function* filesUnder(folder: string, prefix: string): Generator<[string, Buffer]> {
  for (const entry of readdirSync(folder, { withFileTypes: true })) {
    const path = `${prefix}/${encodeURI(entry.name)}`;
    if (entry.isDirectory()) yield* filesUnder(join(folder, entry.name), path);
    else if (entry.isFile()) yield [path, readFileSync(join(folder, entry.name))];
  }
}

/** Listens on loopback, and gives the site's address. */
export async function serveSite(site: Site, port: number, followed?: FollowedFile): Promise<string> {
  const server = createServer({ maxHeaderSize: MAX_HEADER_BYTES }, (request, response) => {
    if (followed && asksFor(followed, request)) followed.addFollower(response);
    else respond(site, request, response);
  });
  await once(server.listen(port, LOOPBACK), 'listening');
  return `http://${LOOPBACK}:${(server.address() as AddressInfo).port}/`;
}

/** Any site can point its own name at loopback, so the user's file goes only to pages that are ours by name. */
function asksFor({ id }: FollowedFile, { method, url, headers }: IncomingMessage): boolean {
  return method === 'GET' && url === `/follow/${id}` && /^(127\.0\.0\.1|localhost)(:\d+)?$/.test(headers.host ?? '');
}

function respond(site: Site, { method, url = '' }: IncomingMessage, response: ServerResponse): void {
  const path = url.split('?', 1)[0].replace(/^\/$/, '/index.html');
  const body = site.get(path);
  if (method !== 'GET' && method !== 'HEAD') response.writeHead(405, { Allow: 'GET, HEAD' }).end();
  else if (!body) response.writeHead(404, { 'Content-Type': MEDIA_TYPES['.txt'] }).end('Not found\n');
  else {
    response.writeHead(200, {
      'Content-Type': MEDIA_TYPES[extname(path)] ?? 'application/octet-stream',
      'Content-Length': body.length,
      'Cache-Control': 'no-cache',
      'X-Content-Type-Options': 'nosniff',
    });
    response.end(body);
  }
}
