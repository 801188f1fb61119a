import fs from 'node:fs';
import path from 'node:path';
import { docweave, folderWith } from '../../../../test/support/project.js';

const MARKERS = '<!-- docweave:start -->\n<!-- docweave:end -->\n';
const projectWith = (text, name = 'README.md') => folderWith({ 'a.js': '/** A pot. */ class Pot {}', [name]: text });
const into = (dir, name = 'README.md') => docweave(dir, ['a.js', '--into', name]);

test.each([
  ['indented code', 'So:\n\n    ```js\n\n', 'README.md'],
  ['a comment', '<!--\n```\n-->\n', 'README.md'],
  ['a list item that ends', '- ```\n  a\n\n', 'README.md'],
  ['a fence, indented', `\`\`\`\n    \`\`\`\n${MARKERS}\`\`\`\n`, 'README.md'],
  ['a component', `<Tab>\n\`\`\`\n${MARKERS}\`\`\`\n</Tab>\n\n`, 'README.mdx'],
])('a fence in %s neither hides the markers nor adds any', (_, before, name) => {
  const dir = projectWith(before + MARKERS, name);
  expect(into(dir, name).stderr).toBe('');
  const text = fs.readFileSync(path.join(dir, name), 'utf8');
  expect([text.slice(0, before.length), text]).toEqual([before, expect.stringContaining('A pot.')]);
});

test('the file keeps its owner and permissions', () => {
  const dir = projectWith(MARKERS);
  const file = path.join(dir, 'README.md');
  if (process.getuid?.() === 0) fs.chownSync(file, 1234, 1235);
  fs.chmodSync(file, 0o640);
  const { uid, gid, mode } = fs.statSync(file);
  expect(into(dir).status).toBe(0);
  expect(fs.statSync(file)).toMatchObject({ uid, gid, mode });
});

test('a hard link to the file gets the new text too', () => {
  const dir = projectWith(MARKERS.replace('\n', `\n${'Old. '.repeat(500)}\n`));
  fs.linkSync(path.join(dir, 'README.md'), path.join(dir, 'twin.md'));
  into(dir);
  expect(fs.readFileSync(path.join(dir, 'twin.md'), 'utf8')).toMatch(/A pot\.[^]*end -->\n$/);
});
