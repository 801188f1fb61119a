// What ten times the input costs, for the shapes that make documentation tools quadratic.
import fs from 'node:fs';
import path from 'node:path';
import { DOCWEAVE, WORK, measure, show } from './peers.js';

const times = (count, make) => Array.from({ length: count }, (_, i) => make(i));
const method = (i) => `/** Does thing ${i}, like {@link m0}.\n * @param {number} n - How often. */ m${i}(n) {}\n`;
const SHAPES = {
  'many classes': [100, (n) => times(n, (i) => `/** C. */ class C${i} {${times(10, method).join('')}}`)],
  'one huge class': [2000, (n) => [`/** C. */ class C {${times(n, method).join('')}}`]],
  'deep inheritance': [
    100,
    (n) => times(n, (i) => `/** C. */ class C${i} ${i ? `extends C${i - 1} {` : `{${times(10, method).join('')}`}}`),
  ],
  'one module in many files': [
    300,
    (n) => times(n, (i) => `/** Part ${i}.\n@module depot */\n/** Loads. */ export function load${i}() {}`),
  ],
};

for (const [name, [size, make]] of Object.entries(SHAPES)) {
  const results = [size, 10 * size].map((count) => {
    const folder = path.join(WORK, 'shape');
    fs.rmSync(folder, { recursive: true, force: true });
    fs.mkdirSync(folder, { recursive: true });
    make(count).forEach((source, i) => fs.writeFileSync(path.join(folder, `f${i}.js`), source));
    return `${count}: ${show(measure([DOCWEAVE, folder, '-d', 'out'], 1))}`;
  });
  console.log(`${name}: ${results.join(' → ')}`);
}
