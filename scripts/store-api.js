// Renews test/released-api.json, which test/compatibility.test.ts holds the public API to.
import fs from 'node:fs';
import { diff } from '../packages/core/dist/index.js';

const { api, diagnostics } = await diff({ old: 'test/released-api.json' });
if (!api) throw new Error(diagnostics.map(({ message }) => message).join('\n'));
// Without places and comments, the file changes only when the API does.
const lines = api.symbols.map((symbol) =>
  JSON.stringify({ ...symbol, file: undefined, line: undefined, docs: undefined }),
);
const head = `"formatVersion":${api.formatVersion},"packages":${JSON.stringify(api.packages)}`;
fs.writeFileSync('test/released-api.json', `{${head},"symbols":[\n${lines.join(',\n')}\n]}\n`);
