import { docweave } from '../../../../test/support/project.js';

const explain = (plugin, source, config = {}, files = {}) =>
  docweave({ 'a.js': source, 'p.cjs': plugin, 'jsdoc.json': { plugins: ['p.cjs'], ...config }, ...files }, [
    '-X',
    'a.js',
  ]);
const visitor = (body) => `exports.astNodeVisitor = { visitNode(node, e, parser, file) { ${body} } };`;
const tags = (body) => `exports.defineTags = (dictionary) => { ${body} };`;
const on = (event, body) => `exports.handlers = { ${event}(e) { ${body} } };`;

test.each([
  [
    'a synonym',
    tags("dictionary.lookUp('class').synonym('maker');"),
    '/** @maker */ function A() {}',
    { kind: 'class' },
  ],
  [
    'onTagText on a built-in tag, under each of its titles',
    tags("dictionary.lookUp('param').onTagText = (text) => text.replace('Volume', 'number');"),
    '/** @arg {Volume} a */ function f(a) {}',
    { params: [{ name: 'a', type: { names: ['number'] } }] },
  ],
  [
    'a wrapped onTagged',
    tags(
      "const tag = dictionary.lookUp('default'), { onTagged } = tag; tag.onTagged = (d, t) => { onTagged(d, t); d.seen = t.title; };",
    ),
    '/** @default */ var a = 3;',
    { defaultvalue: 3, seen: 'default' },
  ],
  [
    'a wrapped type parser, which sees what JSDoc’s cannot read',
    tags(`const type = require('jsdoc/tag/type'), { parse } = type;
      type.parse = (...args) => { try { return parse(...args); } catch { return { type: ['Raw'] }; } };`),
    '/** @type {A & B} */ var a;',
    { type: { names: ['Raw'] } },
  ],
  [
    'kept white space',
    tags("dictionary.defineTag('art', { keepsWhitespace: true, onTagged: (d, { value }) => (d.art = value) });"),
    '/**\n * @art\n *   /\\\n *  /__\\\n */ var a;',
    { art: '  /\\\n /__\\' },
  ],
  ['a replaced doclet', on('newDoclet', "e.doclet = { ...e.doclet, since: '2' };"), '/** A. */ var a;', { since: '2' }],
  [
    'a renamed symbol',
    on('symbolFound', "if (e.code.name === 'a') e.code.name = 'b';"),
    '/** A. */ var a;',
    { longname: 'b' },
  ],
  [
    'the node of a doclet',
    on('newDoclet', 'e.doclet.node = e.doclet.meta.code.node.type;'),
    '/** A. */ var a = () => {};',
    { node: 'ArrowFunctionExpression' },
  ],
  [
    'a parsed type',
    on('newDoclet', 'e.doclet.shape = e.doclet.type.parsedType.type;'),
    '/** @type {A|B} */ var a;',
    { shape: 'TypeUnion' },
  ],
  [
    'the index, which knows JSDoc’s names too',
    on('processingComplete', "e.doclets.index.longname['A#size'][0].found = true;"),
    'class A { /** S. */ static size; }',
    { longname: 'A.size', found: true },
  ],
  [
    'a doclet kept from an earlier event',
    'let kept; exports.handlers = { newDoclet(e) { kept = e.doclet; }, processingComplete() { kept.late = true; } };',
    '/** A. */ var a;',
    { late: true },
  ],
  [
    'an edited comment',
    visitor("if (node.type === 'File') node.comments[0].value = '* Milk. ';"),
    '/** Water. */ var a;',
    { description: 'Milk.' },
  ],
  [
    'a comment added to an exported class',
    visitor(
      "if (node.type === 'File') node.program.body[0].declaration.leadingComments = parser.astBuilder.build('/** New. */').comments;",
    ),
    'export class A {}',
    { longname: 'A', classdesc: 'New.' },
  ],
  [
    'a comment added on the way down',
    visitor(
      "if (node.type === 'ClassBody') node.body[0].leadingComments = [{ type: 'CommentBlock', value: '* Late. ' }];",
    ),
    'class A { tow() {} }',
    { longname: 'A#tow', description: 'Late.' },
  ],
  [
    'a symbol of the plugin’s own, with a finisher',
    visitor(`if (node.type === 'CallExpression') Object.assign(e, { event: 'symbolFound', comment: '/** Made. */',
      code: { name: 'this.' + node.arguments[0].value }, finishers: [({ doclet }) => (doclet.since = '3')] });`),
    "function A() { define('size'); }",
    { longname: 'A#size', description: 'Made.', since: '3' },
  ],
  [
    'a comment that the plugin emits',
    visitor("if (node.type === 'Program') parser.emit('jsdocCommentFound', { comment: '/** @function made */' });"),
    'var a;',
    { longname: 'made', kind: 'function' },
  ],
  [
    'a doclet that the plugin adds',
    on('fileComplete', "this.addResult(new (require('jsdoc/doclet').Doclet)('/** @event A#ring */', {}));"),
    'var a;',
    { longname: 'A#event:ring' },
  ],
  [
    'a parser of the plugin’s own',
    on(
      'newDoclet',
      "e.doclet.other = require('jsdoc/src/parser').createParser().parse('javascript:/** B. */ var b;')[0].description;",
    ),
    '/** A. */ var a;',
    { other: 'B.' },
  ],
])('%s takes effect', (_, plugin, source, expected) => {
  const run = explain(plugin, source);
  expect(run.stderr).toBe('');
  expect(run.doclets()).toMatchObject([expected]);
});

test('a visitor gets Babel’s nodes in order, in step with the events', () => {
  const plugin = `${visitor("console.error(node.type + (node.leadingComments?.length ? '*' : '') + (e.code ? ':' + e.code.name : ''));")}
    exports.handlers = { newDoclet: ({ doclet }) => console.error('=' + doclet.longname) };`;
  expect(explain(plugin, 'class A { /** S. */ size = 1; }').stderr.trim().split('\n').join(' ')).toBe(
    'File Program ClassDeclaration:A =A Identifier ClassBody ClassProperty*:size =A#size Literal',
  );
});

test('a removed comment documents nothing, and a prevented file is passed over', () => {
  expect(
    explain(
      visitor("if (node.type === 'File') node.program.body[0].leadingComments = [];"),
      '/** A. */ function a() {}',
    ).doclets(),
  ).toEqual([]);
  expect(explain(on('fileBegin', 'e.defaultPrevented = true;'), '/** A. */ var a;').doclets()).toEqual([]);
});

test('members that a plugin inherits early are inherited once', () => {
  const plugin = on(
    'parseComplete',
    "require('jsdoc/augment').addInherited(e.doclets); e.doclets.at(-1).early = true;",
  );
  const copies = explain(plugin, '/** A. */ class A { /** T. */ tow() {} } /** B. */ class B extends A {}')
    .doclets()
    .filter(({ inherited }) => inherited);
  expect(copies.map(({ longname, early, overrides }) => [longname, early, overrides])).toEqual([
    ['B#tow', true, undefined],
  ]);
});

test('a tag that throws fails the build at its comment, and the other comments are still read', () => {
  const run = explain(
    tags("dictionary.defineTag('x', { onTagged() { throw new Error('boom'); } });"),
    '\n/** @x */ var a; /** B. */ var b;',
  );
  expect(run).toMatchObject({ status: 1, stderr: expect.stringMatching(/^a\.js:2:\d+: error: .*@x.*boom/) });
  expect(run.doclets()).toHaveLength(2);
});

describe('plugins/markdown', () => {
  const relink = on(
    'newDoclet',
    "e.doclet.description = e.doclet.description.replace('href=\"/', 'href=\"https://example.org/');",
  );

  test.each([
    [['plugins/markdown', 'p.cjs'], '<p><a href="https://example.org/a">A</a></p>'],
    [['p.cjs', 'plugins/markdown'], '<p><a href="/a">A</a></p>'],
  ])('runs where it is listed: %j', (plugins, description) => {
    expect(explain(relink, '/** [A](/a) */ var a;', { plugins }).doclets()).toMatchObject([{ description }]);
  });

  test.each([
    [
      '/** @see The Book\n@see [Tea](t)\n@author Guild <a@example.org> */ var a;',
      {},
      { see: ['The Book', '<p><a href="t">Tea</a></p>'], author: ['Guild <a@example.org>'] },
    ],
    [
      '/** # Node.js support */ var a;',
      { idInHeadings: true },
      { description: '<h1 id="node.js-support">Node.js support</h1>' },
    ],
    [
      '/** {@link a_b_c."d" *e*} */ var a;',
      { parser: 'marked' },
      { description: '<p>{@link a_b_c."d" <em>e</em>}</p>' },
    ],
    [
      'var a = { /** *G* */ get b() {}, /** *S* */ set b(b) {} };',
      {},
      { description: '<p><em>G</em></p>\n\n<p><em>S</em></p>' },
    ],
  ])('converts %j', (source, markdown, expected) => {
    expect(explain('', source, { plugins: ['plugins/markdown'], markdown }).doclets()).toMatchObject([expected]);
  });

  test('leaves docweave’s own site its Markdown, unless a later plugin changed the HTML', () => {
    const files = {
      'a.js': '/** [A](/a) */ var a;\n/** Text.\n\n```js\nconst b = 1;\n```\n*/ var b;',
      'p.cjs': relink,
      'jsdoc.json': { plugins: ['plugins/markdown', 'p.cjs'] },
    };
    const page = docweave(files, ['a.js']).read('global.html');
    expect(page).toContain('href="https://example.org/a"');
    expect(page).not.toContain('const b = 1;');
  });
});
