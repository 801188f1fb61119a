import { execFileSync } from 'node:child_process';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { ROOT, docweave, folderWith } from '../../../test/support/project.js';

const SOURCE = {
  'a.js':
    '/** A boat. */ class Boat { /** Tows a {@link Boat}.\n@param {Boat[]} [others] - Them. */ tow(others) {} /** @private */ leak() {} }',
  'package.json': { name: 'fleet' },
};
const HEADER =
  "const fs = require('jsdoc/fs'), path = require('jsdoc/path'), helper = require('jsdoc/util/templateHelper'), { taffy } = require('@jsdoc/salty');";
const withTheme = (body, files = {}, args = []) =>
  docweave(
    {
      ...SOURCE,
      'theme/publish.js': `${HEADER} exports.publish = async (data, opts, tutorials) => { const save = (text) => fs.writeFileSync(path.join(opts.destination, 'a'), text); ${body} };`,
      ...files,
    },
    ['a.js', '-t', 'theme', ...args],
  );
const withPlugin = (plugin, source, plugins = ['p.cjs']) =>
  docweave({ 'a.js': source, 'p.cjs': plugin, 'jsdoc.json': { plugins } }, ['-X', 'a.js']);

test.each([
  [
    'HTML',
    "let html = ''; data({ kind: ['class', 'function'] }).each((d) => { html += `<li>${d.name}`; }); save(html);",
    '<li>Boat<li>tow<li>leak',
  ],
  [
    'JSON',
    'save(JSON.stringify({ package: opts.package, count: data().get().length }));',
    '{"package":{"name":"fleet"},"count":4}',
  ],
  [
    'Markdown',
    "save(`# ${opts.package?.name} ${data({ kind: 'function' }).get()[0].params[0].description} ${JSON.parse(fs.readFileSync(opts.package)).name}`);",
    '# fleet Them. fleet',
  ],
  [
    'linked',
    "helper.prune(data); data().each((d) => helper.registerLink(d.longname, helper.createLink(d))); const [tow, ...rest] = helper.find(data, { memberof: 'Boat' }); save([rest.length, helper.resolveLinks(tow.description), helper.getSignatureTypes(tow.params[0]), helper.getSignatureParams(tow, 'o'), helper.getAncestorLinks(data, tow), helper.linkto('Boat#tow')].join(' '));",
    '0 Tows a <a href="Boat.html">Boat</a>. Array.&lt;<a href="Boat.html">Boat</a>> <span class="o">others</span> <a href="Boat.html">Boat</a># <a href="Boat.html#tow">Boat#tow</a>',
  ],
  [
    'undeclared',
    "save([typeof require('taffydb').taffy, require('underscore').uniq([1, 1]), env === require('jsdoc/env')].join());",
    'function,1,true',
  ],
])('a template of %s output runs', (_, body, expected) => {
  expect(withTheme(body, {}, ['-P', 'package.json']).read('a')).toBe(expected);
});

test('the README and tutorials arrive as HTML', () => {
  const run = withTheme(
    'save(opts.readme + tutorials.children[0].parse());',
    { 'README.md': '*R*', 't/one.md': '*T*' },
    ['README.md', '-u', 't'],
  );
  expect(run.read('a')).toBe('<p><em>R</em></p><p><em>T</em></p>');
});

test('a template may be an ES module', () => {
  const publish =
    "import env from 'jsdoc/env'; import { htmlsafe } from 'jsdoc/util/templateHelper'; export function publish() { console.log(htmlsafe('<'), env.conf.recurseDepth); }";
  expect(docweave({ ...SOURCE, 'theme/publish.mjs': publish }, ['a.js', '-t', 'theme']).stdout).toMatch(/^&lt; 10\n/);
});

test('a module that we lack is named', () => {
  expect(withTheme("require('jsdoc/src/stroller');")).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('"jsdoc/src/stroller"'),
  });
});

test('a second build in one process starts clean', () => {
  const cwd = folderWith({
    ...SOURCE,
    'theme/publish.js': `${HEADER} let runs = 0; exports.publish = () => console.log(++runs, helper.getUniqueFilename('a'));`,
  });
  const script = `import { build } from '${pathToFileURL(path.join(ROOT, 'packages/core/dist/index.js'))}';
    for (const _ of [1, 2]) await build({ config: { source: { include: 'a.js' }, opts: { template: 'theme' } } }); console.log(typeof env);`;
  expect(execFileSync(process.execPath, ['--input-type=module', '-e', script], { cwd, encoding: 'utf8' })).toBe(
    '1 a.html\n1 a.html\nundefined\n',
  );
});

test('events come in JSDoc’s order', () => {
  const names =
    'parseBegin fileBegin beforeParse jsdocCommentFound symbolFound newDoclet fileComplete parseComplete processingComplete';
  const plugin = `exports.handlers = Object.fromEntries('${names}'.split(' ').reverse().map((name) => [name, () => console.error(name)]));`;
  expect(withPlugin(plugin, '/** A. */ var a;').stderr.trim().replaceAll('\n', ' ')).toBe(names);
});

test('handlers change sources, comments and doclets, and can prevent and stop', () => {
  const first = `exports.handlers = {
    beforeParse(e) { e.source += '/** B. */ var b; /** C. */ var c; var d;'; },
    jsdocCommentFound(e) { e.comment = e.comment.replace('A.', 'Changed.'); },
    symbolFound(e) { if (e.code.name === 'd') e.comment = '/** Supplied. */'; },
    newDoclet(e) { e.preventDefault = e.doclet.name === 'b'; e.stopPropagation = e.doclet.name === 'c'; },
  };`;
  const files = {
    'a.js': '/** A. */ var a;',
    'p.cjs': first,
    'q.cjs': "exports.handlers = { newDoclet(e) { e.doclet.addTag('since', '2'); } };",
    'jsdoc.json': { plugins: ['p.cjs', 'q.cjs'] },
  };
  expect(
    docweave(files, ['-X', 'a.js'])
      .doclets()
      .map(({ name, description, since }) => `${name} ${description} ${since}`),
  ).toEqual(['a Changed. 2', 'c C. undefined', 'd Supplied. 2']);
});

test('defineTags and astNodeVisitor', () => {
  const plugin = `exports.defineTags = (tags) => tags.defineTag('route', { canHaveType: true, canHaveName: true, onTagged(d, tag) { d.route = tag.value; } }).synonym('path');
    exports.astNodeVisitor = { visitNode(node, e) { if (node.type === 'CallExpression') Object.assign(e, { comment: '/** Made. */', code: { name: node.arguments[0].value } }); } };`;
  expect(withPlugin(plugin, "/** @path {GET} /a */ var a; make('b');").doclets()).toMatchObject([
    { route: { type: { names: ['GET'] }, name: '/a' } },
    { longname: 'b', description: 'Made.' },
  ]);
});

test('a plugin that throws is blamed', () => {
  expect(withPlugin("exports.handlers = { newDoclet() { throw new Error('boom'); } };", 'var a;')).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/^p\.cjs:1:\d+: error: The plugin p\.cjs failed: boom/),
  });
});

test.each([
  ['commentsOnly', 'not / code\n/** @function f */', { longname: 'f', meta: { lineno: 2 } }],
  ['commentConvert', '/// One.\n/// @since 2\nvar a;', { description: 'One.', since: '2' }],
  ['partial', '/** @partial "p.cjs" */ var a;', { description: 'Included.' }],
  ['escapeHtml', '/** a < b */ var a;', { description: 'a &lt; b' }],
  [
    'sourcetag',
    '/** @source {"filename": "b.coffee", "lineno": 7} */ var a;',
    { meta: { filename: 'b.coffee', lineno: 7 } },
  ],
  ['overloadHelper', '/** @function f\n@param a */ /** @function f\n@param [b] */', { longname: 'f(a)' }],
  ['underscore', '/** A. */ var _a;', { access: 'private' }],
])('plugins/%s', (name, source, expected) => {
  expect(withPlugin('Included.', source, [`plugins/${name}`]).doclets()[0]).toMatchObject(expected);
});
