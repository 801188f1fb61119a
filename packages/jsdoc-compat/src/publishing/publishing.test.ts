import { docweave } from '../../../../test/support/project.js';

const HEADER = "const fs = require('fs'), path = require('path'), helper = require('jsdoc/util/templateHelper');";
const theme = (body, files = {}, args = []) =>
  docweave(
    {
      'a.js': '/** A. */ var a;',
      'theme/publish.js': `${HEADER} exports.publish = (data, opts) => { ${body} };`,
      ...files,
    },
    ['a.js', '-t', 'theme', ...args],
  );
const printed = (expression, files, args) =>
  JSON.parse(theme(`console.log(JSON.stringify(${expression}));`, files, args).stdout);

const MODULES =
  `app augment borrow config doclet env fs name opts/argparser opts/args package path plugins readme schema
  src/astbuilder src/astnode src/filter src/handlers src/parser src/scanner src/syntax src/visitor src/walker tag
  tag/dictionary tag/dictionary/definitions tag/inline tag/type tag/validator template tutorial tutorial/resolver util/cast
  util/doop util/dumper util/error util/logger util/markdown util/stripbom util/templateHelper`.split(/\s+/);
const LIBRARIES =
  `@babel/parser @jsdoc/salty bluebird catharsis escape-string-regexp js2xmlparser klaw lodash lodash/get
  markdown-it markdown-it-anchor marked mkdirp strip-json-comments taffydb underscore`.split(/\s+/);

test('each of JSDoc’s modules loads and resolves, under both of its paths', () => {
  const works =
    "require.resolve('jsdoc/' + name) && require('jsdoc/' + name) === require('jsdoc/lib/jsdoc/' + name + '.js')";
  expect(printed(`${JSON.stringify(MODULES)}.filter((name) => ${works})`)).toEqual(MODULES);
});

test('what JSDoc installs is there without it, and a project’s own copy comes first', () => {
  expect(printed(`${JSON.stringify(LIBRARIES)}.filter(require)`)).toEqual(LIBRARIES);
  expect(printed("require('marked')", { 'node_modules/marked/index.js': "module.exports = 'own';" })).toBe('own');
});

test.each([
  ['after a comment has no effect', "/* global env */\n'use strict';", false],
  ['at the very start holds', "'use strict';", true],
])('a "use strict" %s', (_, start, isStrict) => {
  expect(
    printed("require('./mode.js')", {
      'theme/mode.js': `${start} module.exports = (function () { return !this; })();`,
    }),
  ).toBe(isStrict);
});

test.each([
  ['env.conf.templates.default', {}, [], { outputSourceFiles: true }],
  ['[env.conf.templates.default, env.conf.source.excludePattern]', { 'c.json': {} }, ['-c', 'c.json'], [null, '']],
  ['opts.query', {}, ['-q', 'a=true&b=2&c=x&d=null'], { a: true, b: 2, c: 'x', d: null }],
  ['opts.destination', { 'jsdoc.json': { opts: { destination: false } } }, [], false],
  [
    '[path.basename(opts.package), require(path.resolve(opts.package)).name]',
    { 'package.json': { name: 'p' } },
    ['-P', 'package.json'],
    ['package.json', 'p'],
  ],
  ["helper.linkto('<p>a <b>|</b></p>')", {}, [], '<p>a <b>|</b></p>'],
  ["helper.linkto('A|{ b: () => void }')", {}, [], 'A|{ b: () => void }'],
  [
    "data({ name: 'pour' }).get()[0].params",
    { 'b.ts': '/** P. */ function pour(cups) {}' },
    ['b.ts'],
    [{ name: 'cups', type: { names: ['*'] } }],
  ],
  [
    "(data({ longname: 'a' }), data().each((d) => (d.longname = 'b')), data({ longname: 'b' }).get().length)",
    {},
    [],
    2,
  ],
])('%s is as under JSDoc', (expression, files, args, expected) => {
  expect(printed(expression, files, args)).toEqual(expected);
});

test('a page that the template writes after it has returned is waited for', () => {
  const run = theme(
    "fs.promises.readFile('a.js').then(() => fs.promises.writeFile('out/late.html', env.version.number));",
  );
  expect(run.stdout).toContain('1 page');
  expect(run.read('late.html')).toBe('4.0.5');
});

test('a view may use underscore, and its error has a place', () => {
  const render = "console.log(new (require('jsdoc/template').Template)(__dirname).render('v.tmpl', {}));";
  expect(theme(render, { 'theme/v.tmpl': '<?js= _.last([1, 2]) ?>' }).stdout).toBe('2\n');
  expect(theme(render, { 'theme/v.tmpl': '\n<?js= missing ?>' }).stderr).toMatch(/v\.tmpl:2: missing is not defined/);
});

describe('addresses', () => {
  const SITE = `const all = helper.prune(data)().get().filter((d) => d.kind !== 'package'), pages = {};
    for (const d of all) helper.registerLink(d.longname, helper.createLink(d));
    for (const d of all) {
      const [file, id] = helper.longnameToUrl[d.longname].split('#');
      if (!id || !d.memberof || all.some((each) => each.longname === d.memberof && each.kind !== 'function'))
        pages[file] = (pages[file] ?? '') + (id ? '<h4 id="' + id + '">' : '<h1>') + helper.resolveLinks(d.description);
    }
    for (const file in pages) fs.writeFileSync(path.join(opts.destination, file), '<body>' + pages[file] + '</body>');`;
  const site = (source) => theme(SITE, { 'a.js': source });

  test('a renamed page redirects, and a link to the old name leads to the new', () => {
    const run = site(
      '/** See {@link module:m~A#f}.\n@module m */\n/** A. */ class A { /** F. */ f() {} } export { A };',
    );
    expect(run.read('module-m-A.html')).toContain('url=module-m.A.html');
    expect(run.read('module-m.html')).toContain('href="module-m.A.html#f"');
  });

  test.each(['', 'index.html', 'guide/index.html'])('pages in a subfolder keep theirs, beside %j', (home) => {
    const script = `for (const each of ['out/api/pages', 'out/guide']) require('node:fs').mkdirSync(each, { recursive: true });
      ${home && `fs.writeFileSync('out/${home}', '');`}
      ${SITE.replace('opts.destination,', "opts.destination, 'api/pages',")}`;
    const run = theme(script, {
      'a.js': '/** @module m */\n/** A. */ class A { /** S. */ static size; } export { A };',
    });
    expect(run.read('api/pages/module-m-A.html')).toContain('url=module-m.A.html');
    expect(run.read('api/pages/module-m.A.html')).toContain('<a id="size"></a>');
  });

  test('a renamed member keeps its anchor, and anchors keep their case', () => {
    expect(
      site('/** A. */ class A { /** S. */ static size; /** 1 */ isOn() {} /** 2 */ ison() {} }').read('A.html'),
    ).toMatch(/<a id="size"><\/a><h4 id="\.size">S\.<h4 id="isOn">1<h4 id="ison">2/);
  });

  test('the anchor of a member that is now on another page leads there', () => {
    const source = '/** G. */ var g; /** P. */ class P {} Object.assign(P.prototype, { /** I. */ inflate() {} });';
    expect(site(source).read('global.html')).toContain('<a id="inflate" href="P.html#inflate" data-moved>');
  });

  test('a member whose parent gets no page stays where JSDoc shows it', () => {
    expect(site('/** M. */ function make() { return { /** Flips. */ flip() {} }; }').read('global.html')).toContain(
      '<h4 id="flip">Flips.',
    );
  });
});
