// Writes docs/config.schema.json from the definitions of the options. Build first, since it loads the templates.
// With --check it writes nothing, and fails if the file is out of date.
import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { createJiti } from 'jiti';
import { format, resolveConfig } from 'prettier';
import { PACKAGES, ROOT } from './packages.js';

// No package exports these two, so they come from the sources.
const jiti = createJiti(import.meta.url);
const { jsonSchemaOf } = await jiti.import('../packages/config/src/json-schema.ts');
const { FLAGS } = await jiti.import('../packages/cli/src/arguments/flags.js');

const templates = await Promise.all(
  PACKAGES.filter((folder) => path.dirname(folder) === path.join(ROOT, 'templates')).map(
    async (folder) => (await import(pathToFileURL(path.join(folder, 'dist/index.js')))).default,
  ),
);
const filepath = path.join(ROOT, 'docs/config.schema.json');
const text = await format(JSON.stringify(jsonSchemaOf({ templates, flags: FLAGS })), {
  ...(await resolveConfig(filepath)),
  filepath,
});

if (!process.argv.includes('--check')) fs.writeFileSync(filepath, text);
else if (fs.readFileSync(filepath, 'utf8') !== text) {
  console.error('docs/config.schema.json is out of date. Run node scripts/write-schema.js.');
  process.exitCode = 1;
}
