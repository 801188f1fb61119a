// Rewrites the list of global types that `--check` knows, from the installed TypeScript's libraries.
import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { ROOT } from './packages.js';

const folder = path.dirname(createRequire(import.meta.url).resolve('typescript'));
const names = fs
  .readdirSync(folder)
  .filter((file) => /^lib\.(es|dom|webworker|decorators).*\.d\.ts$/.test(file))
  .flatMap((file) => [
    ...fs
      .readFileSync(path.join(folder, file), 'utf8')
      .matchAll(/^(?:declare )?(?:interface|type|namespace|var) ([A-Z]\w*)/gm),
  ])
  .map(([, name]) => name);
const list = [...new Set(names)]
  .sort()
  .join(' ')
  .replace(/(.{1,118})(?: |$)/g, '$1\n');
fs.writeFileSync(
  path.join(ROOT, 'packages/checks/src/library-types.ts'),
  `// Written by scripts/list-library-types.js.\n\n/** The global types of JavaScript, the DOM and TypeScript. */\nexport const LIBRARY_TYPES: string = \`\n${list}\`;\n`,
);
