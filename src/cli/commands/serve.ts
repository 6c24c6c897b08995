import { fileURLToPath } from 'node:url';
import type { Command } from 'commander';
import { encodeLink } from '../../language/links';
import { addCommand, wholeNumber } from '../arguments';
import { errorCode, Failure, systemReason, warn } from '../failure';
import { type InputOptions, readProgram } from '../input';
import { print } from '../output';
import { loadSite, type Site, serveSite } from '../site-server';

/** A browser keeps saved pieces for each address, so the port should be the same every time. */
const USUAL_PORT = 8256;

/** The built command, dist/cli.js, lies beside the built site. */
const SITE_FOLDER = 'site';

export function addServe(fxyt: Command): void {
  addCommand(fxyt, 'serve', {
    summary: 'serve the playground to this computer only',
    examples: ['fxyt serve', 'fxyt serve art.fxyt --port 3000'],
  })
    .option('-p, --port <n>', `the port, or 0 for any free one (default: ${USUAL_PORT})`, wholeNumber(0, 65_535))
    .action(serve);
}

async function serve(input: string | undefined, options: InputOptions & { port?: number }): Promise<void> {
  const hasProgram = input !== undefined || options.eval !== undefined;
  const fragment = hasProgram ? `#${encodeLink((await readProgram(input, options)).program)}` : '';
  const site = loadSite(fileURLToPath(new URL(SITE_FOLDER, import.meta.url)));
  await print((await listen(site, options.port)) + fragment);
  if (process.stderr.isTTY) warn('Open that address in a browser. Ctrl-C stops the server.');
}

async function listen(site: Site, chosenPort?: number): Promise<string> {
  const port = chosenPort ?? USUAL_PORT;
  try {
    return await serveSite(site, port);
  } catch (error) {
    if (chosenPort !== undefined || errorCode(error) !== 'EADDRINUSE') {
      throw new Failure(`Cannot listen on port ${port}: ${systemReason(error)}. Choose another with --port.`);
    }
    warn(`Port ${port} is in use, so another serves. Pieces saved under port ${port} will not show there.`);
    return serveSite(site, 0);
  }
}
