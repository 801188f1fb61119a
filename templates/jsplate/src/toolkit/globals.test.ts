import { docweave } from '../../../../test/support/project.js';

const FILES = {
  'src/a.js': '/** @constructor */ function Boat() { /** Goes. */ this.go = function () {}; }',
  'src/_b.js': '/** @class\n@augments Boat */ function Tug() {}',
  't/helper.js': 'var helped = "yes";',
  't/page.tmpl': '  {+ word +}\n\n<for each="k" in="keys(data)">{+ k +}</for>',
  'img/a.png': 'png',
};
const publish = (body, args = [], files = {}) =>
  docweave({ ...FILES, 't/publish.js': `function publish(set) { ${body} }`, ...files }, ['-t=t', ...args, 'src']);
const saving = (expression) => `IO.saveFile(JSDOC.opt.d, 'a', ${expression});`;

test.each([
  ['', 'JSDOC.opt.srcFiles.sort().map(JSDOC.Util.fileName)', '_b.js,a.js'],
  [
    "var a = get(), b = copy(a); b.methods.pop(); function get() { return set.getSymbol('Boat'); }",
    "[a.methods.length, b.is('CONSTRUCTOR')]",
    '1,true',
  ],
  [
    "var h = new Hash(), s = ''; h.set('a', 1); h.set('b', 2); h.replace('a', 'c'); for (var p = h.first(); p; p = h.next()) s += p.key + p.value;",
    's',
    'c1b2',
  ],
  ["IO.include('../templates/mine/helper.js'); IO.include('frame/Dumper.js');", 'helped', 'yes'],
  [
    "new Namespace('x.y', function () { x.y.z = 1; });",
    "[x.y.z, isUnique([1, 1]), 'a{{}}'.balance('{', '}'), RegExp.escapeMeta('$.')]",
    '1,false,1,4,\\$\\.',
  ],
  ['', "[new FilePath('/a/b/../c/d.js').upDir(), FilePath.dir('a/b.js'), FilePath.fileExtension('a.MD')]", '/a/,a,md'],
  [
    'Array.prototype.first = function () { return this[0]; };',
    "[set.toArray().first().alias, set.getSymbol('Boat').getMethods().first().name]",
    '_global_,go',
  ],
  [
    "Link.currentSymbol = set.getSymbol('Tug'); JSDOC.PluginManager.registerPlugin('p', { onSymbolLink: function (link) { link.linkText += '!'; } });",
    "new Link().toSymbol('#go')",
    '<a href="Boat#go">#go!</a>',
  ],
  ["word = 'global';", "new JSDOC.JsPlate(JSDOC.opt.t + 'page.tmpl').process([7], true)", '  global\n0'],
  [
    "var word = 'local', data = [7], keys = JSDOC.JsPlate.keys; eval(new JSDOC.JsPlate('t/page.tmpl').code);",
    'output',
    '  local\n\n0',
  ],
  [
    "var f = new Packages.java.io.File('img').listFiles()[0];",
    '[f.getName(), f.isFile(), f.getParentFile().isDirectory(), IO.readFile(f)]',
    'a.png,true,true,png',
  ],
  [
    "importClass(java.io.FileWriter); var name = JSDOC.opt.d + 'x/b', w = new java.io.PrintWriter(new FileWriter(name)); w.println('one'); w.write(65); IO.open(name).write('!');",
    "[IO.readFile(name), new File(JSDOC.opt.d, 'x').list()]",
    'one\nA!,b',
  ],
])('%s %s', (before, expression, expected) => expect(publish(before + saving(expression)).read('a')).toBe(expected));

const THROUGH_COMMAND = `
  var process = java.lang.Runtime.getRuntime().exec(command), text = '', line;
  var lines = new java.io.BufferedReader(new java.io.InputStreamReader(process.getInputStream()));
  new java.io.PrintWriter(process.getOutputStream()).print(IO.readFile('g.txt'));
  while ((line = lines.readLine())) text += line + '|';
  ${saving('text + process.waitFor()')}`;

test('a process gets its input, and a blank line does not end its output', () => {
  const run = publish(`var command = 'tr a-z A-Z; exit 3'; ${THROUGH_COMMAND}`, [], { 'g.txt': 'a\n\nb\n' });
  expect(run.read('a')).toBe('A||B|3');
});

test('a guide’s own preprocessor wins, and runs once', () => {
  const conf = "{ docs: { preprocess: 'false', content: [{ src: 'g.txt', preprocess: 'echo ran >> log; cat' }] } }";
  const body = `var docs = JSDOC.opt.docs, command = docs.preprocess || docs.content[0].preprocess; ${THROUGH_COMMAND}`;
  const run = publish(body, ['-c=x.conf'], { 'x.conf': conf, 'g.txt': 'a' });
  expect([run.read('a'), run.read('../log')]).toEqual(['a|0', 'ran\n']);
});

test('JSDOC.opt has the flags and the other keys of the configuration', () => {
  const expression = '[o.u, o.p, o.r, o.mine.list instanceof Array, o.mine.list]';
  const run = publish(`var o = JSDOC.opt; ${saving(expression)}`, ['-c=x.conf', '--recurse=3', '-p'], {
    'x.conf': '{ u: true, m: true, q: false, S: false, mine: { list: [1] } }',
  });
  expect([run.read('a'), run.stderr]).toEqual(['true,true,3,true,1', '']);
});

test('-v lets LOG inform, and -o sends it to a file', () => {
  const body = "LOG.inform('Busy.'); LOG.warn('Odd.');";
  expect(publish(body, ['-v'])).toMatchObject({ stdout: 'Busy.\n', stderr: expect.stringContaining('Odd.') });
  expect(publish(body, ['-o=log']).read('../log')).toContain('Busy.\nwarning: Odd.\n');
});

test.each([
  ['new java.util.HashMap();', 'It calls into Java (java.util)'],
  ["IO.include('gone.js');", 'It loads gone.js, which is neither in the working directory'],
  ["new java.io.FileWriter('src/a.js').write('');", 'src/a.js'],
])('%s is refused', (body, message) => {
  const run = publish(body);
  expect(run).toMatchObject({ status: 1, stderr: expect.stringContaining(message) });
  expect(run.read('../src/a.js')).toBe(FILES['src/a.js']);
});
