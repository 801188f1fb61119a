// Renews test/released-api.json, which test/compatibility.test.ts holds the public API to.
import fs from 'node:fs';
import { diff } from '../packages/core/dist/index.js';

const { api, diagnostics } = await diff({ old: 'test/released-api.json' });
if (!api) throw new Error(diagnostics.map(({ message }) => message).join('\n'));
// Without places and comments, the file changes only when the API does.
const lines = api.symbols.map((symbol) =>
  JSON.stringify({ ...symbol, file: undefined, line: undefined, docs: undefined }),
);
const head = JSON.stringify({ ...api, symbols: undefined }).slice(1, -1);
fs.writeFileSync('test/released-api.json', `{${head},"symbols":[\n${lines.join(',\n')}\n]}\n`);
