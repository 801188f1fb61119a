import { docweave } from './support/project.js';

const FILES = {
  'a.js':
    '/** A boat, not Array<string>. */ class Boat { /** Tows a {@link Boat}.\n@param {Boat|null} other - The <tow>. */ tow(other) {} }',
};

test('markdown writes linked files', () => {
  const run = docweave(FILES, ['a.js', '-t', 'markdown']);
  expect(run.read('index.md')).toContain('| [Boat](Boat.md) | class | A boat, not Array&lt;string>. |');
  expect(run.read('Boat.md')).toContain(
    '<a name="tow"></a>\n\n## tow\n\n```ts\ntow(other: Boat | null)\n```\n\nTows a [Boat](Boat.md).',
  );
  expect(run.read('Boat.md')).toContain('| `other` | <code>[Boat](Boat.md) \\| null</code> | The &lt;tow>. |');
});

test('markdown writes one file on request', () => {
  const run = docweave(FILES, ['a.js', '-t', 'markdown', '-q', 'singleFile=true']);
  expect(run.has('Boat.md')).toBe(false);
  expect(run.read('index.md')).toMatch(/<a name="Boat"><\/a>[^]*\[tow\]\(#Boat--tow\)[^]*<a name="Boat--tow">/);
});

test('haruki writes one page whose links all land', () => {
  const html = docweave(FILES, ['a.js', '-t', 'templates/haruki']).read('index.html');
  const targets = [...html.matchAll(/href="#([^"]+)"/g)].map(([, id]) => id);
  expect(targets).toContain('Boat');
  expect(targets.filter((id) => !html.includes(`id="${id}"`))).toEqual([]);
});

test('haruki prints JSON or XML, and nothing else', () => {
  const args = ['a.js', '-t', 'haruki', '-d', 'console'];
  expect(JSON.parse(docweave(FILES, args).stdout).classes).toMatchObject([
    { name: 'Boat', functions: [{ name: 'tow', parameters: [{ name: 'other', type: ['Boat', 'null'] }] }] },
  ]);
  expect(docweave(FILES, [...args, '-q', 'format=xml']).stdout).toMatch(
    /^<\?xml[^]*<description>The &lt;tow&gt;.<\/description>[^]*<\/jsdoc>\n$/,
  );
});

test('silent gives diagnostics and no files', () => {
  const run = docweave({ 'a.js': '/** @since */ var a;' }, ['a.js', '-t', 'templates/silent']);
  expect([run.status, run.has(''), run.stderr]).toEqual([0, false, expect.stringContaining('malformed-tag')]);
});
