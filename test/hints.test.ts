import { docweave } from './support/project.js';

const BOAT = { 'src/boat.js': '/** A boat. */ class Boat {}' };
const RAFT = { 'lib/deep/raft.js': '/** A raft. */ class Raft {}' };

describe('a folder with sources only in subfolders', () => {
  test.each([
    [['lib'], 1],
    [['src', 'lib'], 0],
  ])('gets a hint: %j', (args, status) => {
    expect(docweave({ ...BOAT, ...RAFT }, args)).toMatchObject({
      status,
      stderr: expect.stringMatching(/lib[^]*-r \(--recurse\)/),
    });
  });

  test('names recurseDepth where -r is given', () => {
    const files = { ...BOAT, 'lib/a/b/c.js': '', 'jsdoc.json': { recurseDepth: 2 } };
    expect(docweave(files, ['-r', 'src', 'lib']).stderr).toMatch(/lib\/a\/b\/c\.js[^]*Raise recurseDepth/);
  });

  test.each([
    ['they are read', RAFT, ['-r']],
    ['they are named too', RAFT, ['lib/deep']],
    ['they are excluded', { ...RAFT, 'jsdoc.json': { source: { exclude: ['**/raft.js'] } } }, []],
    ['there are none', { 'lib/deep/a.css': '' }, []],
  ])('gets none where %s', (_, files, args) => {
    expect(docweave({ ...BOAT, ...files }, ['src', 'lib', ...args]).stderr).toBe('');
  });
});

test('a misspelt -q option gets a hint, and one that is like no option passes through', () => {
  const run = (query) => docweave(BOAT, ['src', '-t', 'markdown', '-q', query]);
  expect(run('singlefile=true')).toMatchObject({
    status: 0,
    stderr: expect.stringMatching(/-q singlefile is not an option[^]*Did you mean "singleFile"/),
  });
  expect(run('singleFile=true&forMyPlugin=1').stderr).toBe('');
});

test('--port without --serve gets a hint, and the build goes on', () => {
  const { status, stderr, has } = docweave(BOAT, ['src', '--port', '3000']);
  expect([status, has('Boat.html'), stderr]).toEqual([0, true, expect.stringContaining('Add --serve')]);
});

describe('a configuration in TypeScript', () => {
  const settings = '{ source: { include: ["src"] }, templates: { title: Title.Site as string } }';
  const title = { 'title.ts': 'export enum Title { Site = "Harbour" }' };

  test.each([
    ['ts', 'module', `export default ${settings};`],
    ['ts', 'commonjs', `export default async (): Promise<object> => (${settings});`],
    ['mts', 'commonjs', `export default await Promise.resolve(${settings});`],
    ['cts', 'module', `module.exports = ${settings};`],
  ])('is loaded from .%s in a %s package', (ending, type, code) => {
    const config = { [`docweave.config.${ending}`]: `import { Title } from './title.js';\n${code}` };
    const { stderr, read } = docweave({ ...BOAT, ...title, ...config, 'package.json': { type } });
    expect([stderr, read('index.html')]).toEqual(['', expect.stringContaining('Harbour')]);
  });

  test('is named when it is broken', () => {
    expect(docweave({ ...BOAT, 'docweave.config.ts': 'export default {: };' })).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/docweave\.config\.ts[^]*Cannot load the configuration/),
    });
  });
});
