import { readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { run } from '../cli/run';

/** The fenced blocks of a page under docs/. */
export function codeBlocks(page) {
  const blocks = readFileSync(`docs/${page}`, 'utf8').matchAll(/^```(\w+)\n(.*?)^```$/gms);
  return Array.from(blocks, ([, language, code]) => ({ language, code }));
}

/** Each JavaScript example, with the lines that its `// →` comments promise. */
export const examples = ['library.md', 'guests.md'].flatMap((page) =>
  codeBlocks(page)
    .filter(({ language }) => language === 'js')
    .map(({ code }, index) => ({
      name: `${page.replace('.md', '')}-${index + 1}`,
      code,
      prints: Array.from(code.matchAll(/\/\/ → (.*)/g), (match) => match[1]),
      needsBrowser: code.includes('document.'),
    })),
);

/** Checks the examples as strict TypeScript, in a project where fxyt is installed. */
export function typecheck(folder, compilerOptions, chosen = examples) {
  for (const { name, code } of chosen) writeFileSync(join(folder, `${name}.mts`), code);
  const settings = {
    compilerOptions: {
      strict: true,
      noEmit: true,
      skipLibCheck: false,
      target: 'es2022',
      typeRoots: [resolve('node_modules/@types')],
      types: ['node'],
      ...compilerOptions,
    },
    files: chosen.map(({ name }) => `${name}.mts`),
  };
  writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify(settings));
  return run(process.execPath, [resolve('node_modules/typescript/bin/tsc')], { cwd: folder });
}
