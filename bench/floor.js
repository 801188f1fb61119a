// The least that any espree-based tool must do: read and parse every file.
import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';

const espree = createRequire(new URL('../packages/parser/', import.meta.url))('espree');
for (const name of fs.readdirSync(process.argv[2], { recursive: true }).filter((file) => file.endsWith('.js'))) {
  espree.parse(fs.readFileSync(path.join(process.argv[2], name), 'utf8'), {
    ecmaVersion: 'latest',
    sourceType: 'module',
    comment: true,
  });
}
