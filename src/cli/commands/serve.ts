import { existsSync, statSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import type { Command } from 'commander';
import { SOURCE_PARAMETER, writeLinkSource } from '../../export/link-source';
import { encodeLink } from '../../language/links';
import { readSource } from '../../language/read-source';
import { addCommand, wholeNumber } from '../arguments';
import { errorCode, Failure, systemReason, warn } from '../failure';
import { FollowedFile } from '../followed-file';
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
  const { address, followed } = await findOpening(input, options);
  const site = loadSite(fileURLToPath(new URL(SITE_FOLDER, import.meta.url)));
  await print((await listen(site, options.port, followed)) + address);
  if (!process.stderr.isTTY) return;
  warn(
    `Open that address in a browser.${followed ? ` It follows ${input} as you save it.` : ''} Ctrl-C stops the server.`,
  );
}

/** The query and fragment that open the input, and the file to follow if it is one. */
async function findOpening(
  input: string | undefined,
  options: InputOptions,
): Promise<{ address: string; followed?: FollowedFile }> {
  if (input === undefined && options.eval === undefined) return { address: '' };
  const { program } = await readProgram(input, options);
  const fragment = `#${encodeLink(program)}`;
  const kind = input === undefined || input === '-' ? 'text' : kindOf(input);
  if (input !== undefined && kind === 'file') {
    const followed = new FollowedFile(input);
    return { address: `?follow=${followed.id}${fragment}`, followed };
  }
  const source = await writeLinkSource('', program);
  const linked = input !== undefined && kind === 'link' ? readSource(input).link?.query : '';
  const query = String(new URLSearchParams(source ? { [SOURCE_PARAMETER]: source } : linked));
  return { address: query ? `?${query}${fragment}` : fragment };
}

/** A pipe, as from `<(command)`, gives its text only once. */
function kindOf(input: string): 'file' | 'text' | 'link' {
  if (!existsSync(input)) return 'link';
  return statSync(input).isFile() ? 'file' : 'text';
}

async function listen(site: Site, chosenPort?: number, followed?: FollowedFile): Promise<string> {
  const port = chosenPort ?? USUAL_PORT;
  try {
    return await serveSite(site, port, followed);
  } catch (error) {
    if (chosenPort !== undefined || errorCode(error) !== 'EADDRINUSE') {
      throw new Failure(`Cannot listen on port ${port}: ${systemReason(error)}. Choose another with --port.`);
    }
    warn(`Port ${port} is in use, so another serves. Pieces saved under port ${port} will not show there.`);
    return serveSite(site, 0, followed);
  }
}
