import { docweave } from './support/project.js';

const inPackage = (code, files = {}, args = []) =>
  docweave({ 'package.json': { name: 'kiln', exports: './index.ts' }, 'index.ts': code, ...files }, [
    '--no-infer',
    ...args,
  ]);
const inFile = (code, ...args) => docweave({ 'a.js': code }, ['a.js', ...args]);

test.each([
  [
    '/**\n * @module\n * Fires pots.\n *\n * Slowly.\n */\nexport const a = 1;',
    'module-kiln.html',
    /Fires pots\.\s*Slowly\./,
  ],
  ['/**\n * @group Hot\n * @group Cold\n */\nexport const a = 1;', 'module-kiln.html', /Cold\s*a.*Hot\s*a/],
  ['export const { /** How wide. */ size: width } = { size: 1 };', 'module-kiln.width.html', /How wide\./],
  [
    '/** Cracked. */ class Crack extends Error {}\n/** @throws {@link Crack} if cold. */ export function f(): void {}',
    'module-kiln-Crack.html',
    /Cracked\./,
  ],
  [
    '/** @deprecated */ export function f(a: 1): 1;\nexport function f(a: 2): 2;\n/** Fires. */ export function f(a: any) { return a }',
    'module-kiln.f.html',
    /Fires\..*a: 2.*1 deprecated signature.*a: 1/,
  ],
])('%s', (code, page, shown) => {
  expect(inPackage(code).text(page)).toMatch(shown);
});

test('a tag on an export list withholds all its names, and a namespace keeps its locals', () => {
  const code =
    "/** @internal */ export { a, b } from './gear';\nexport namespace N { /** Local. */ const c = 1; export const d = c; }";
  const { symbols } = JSON.parse(inPackage(code, { 'gear.ts': 'export const a = 1, b = 2;' }).read('api.json'));
  expect(symbols.map(({ name }) => name).sort()).toEqual(['N', 'd', 'kiln']);
});

test.each([
  ['/** Helper types */', 0],
  ['/** Fires.\n * @param heat - How hot. */', 1],
])('%s before another comment ends --check with %i', (comment, status) => {
  expect(inPackage(`export const a = 1;\n\n${comment}\n\n/** B. */ export const b = 1;`, {}, ['--check']).status).toBe(
    status,
  );
});

test.each([
  [
    '/** Finds `**\\/*.txt`.\n@resolve {string} The name. */ function f() {}',
    'global.html',
    /\*\*\/\*\.txt.*Resolve\s*string The name\./,
  ],
  ['/** A. */ class A { /** Finds. */ static find() {} }\n/** B. */ class B extends A {}', 'B.html', /find/],
  [
    '/** @module m */\n/** Cuts. */ function cut() {}\nmodule.exports = { trim: cut };',
    'module-m.html',
    /trim.*Cuts\./,
  ],
])('%s', (code, page, shown) => {
  expect(inFile(code).text(page)).toMatch(shown);
});

test('a list in a parameter stays one in Markdown', () => {
  const { read } = inFile('/** @param a - One of:\n - hot\n   or warm\n - cold */ function f(a) {}', '-t', 'markdown');
  expect(read('global.md')).toContain('<ul><li>hot or warm</li><li>cold</li></ul>');
});

test('tutorials come from several folders, and may share a name', () => {
  const files = { 'a.js': '/** F. */ function f() {}', 'one/setup.md': 'First.', 'two/setup.md': 'Second.' };
  const { text } = docweave(files, ['a.js', '-u', 'one', '-u', 'two']);
  expect(text('tutorial-setup.html') + text('tutorial-two-setup.html')).toMatch(/First\..*Second\./);
});
