// What ten times the input costs, for the shapes that make documentation tools quadratic.
// Usage: node bench/scaling.js [pattern of shapes] [arguments for docweave, such as -t markdown]
import fs from 'node:fs';
import path from 'node:path';
import { DOCWEAVE, WORK, measure, show } from './peers.js';
import { SHAPES } from './shapes.js';

const [pattern = '', ...extra] = process.argv.slice(2);
const folder = path.join(WORK, 'shape');

for (const [name, [size, filesOf, args = ['src']]] of Object.entries(SHAPES)) {
  if (!new RegExp(pattern).test(name)) continue;
  const results = [size, 10 * size].map((count) => {
    fs.rmSync(folder, { recursive: true, force: true });
    for (const [file, text] of Object.entries(filesOf(count))) {
      fs.mkdirSync(path.dirname(path.join(folder, file)), { recursive: true });
      fs.writeFileSync(path.join(folder, file), text);
    }
    return `${count}: ${show(measure([DOCWEAVE, ...args, ...extra, '-d', 'out'], 1, folder))}`;
  });
  console.log(`${name}: ${results.join(' → ')}`);
}
