import { existsSync, readdirSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';

/** The files that a name such as `art/*.fxyt` stands for, or else the name. Windows shells leave this to the command. */
export function expandWildcards(name: string): string[] {
  if (!/[*?].*\.\w+$/.test(basename(name)) || existsSync(name)) return [name];
  const escaped = basename(name).replace(/[.+^${}()|[\]\\]/g, '\\$&');
  const pattern = new RegExp(`^${escaped.replace(/\*+/g, '.*').replaceAll('?', '.')}$`, 'is');
  const matches = listFolder(dirname(name)).filter((file) => pattern.test(file));
  return matches.length === 0 ? [name] : matches.sort().map((file) => join(dirname(name), file));
}

/** A folder that cannot be listed has no matches, and reading the name will say why. */
function listFolder(folder: string): string[] {
  try {
    return readdirSync(folder);
  } catch {
    return [];
  }
}
