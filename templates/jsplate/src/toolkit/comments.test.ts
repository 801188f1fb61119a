import { docweave } from '../../../../test/support/project.js';

/** Runs a template that works out an expression over `set`, `get` (a symbol by alias) and `names` (of a list). */
function evaluate(source, expression, flags = []) {
  const template = `function publish(set) {
    function get(alias) { return set.getSymbol(alias); }
    function names(list) { return list.map(function (each) { return each.name; }).join(' '); }
    IO.saveFile(JSDOC.opt.d, 'a', JSON.stringify(${expression}));
  }`;
  const run = docweave({ 'dock.js': source, 't/publish.js': template }, ['-t=t', ...flags, 'dock.js']);
  return { value: run.has('a') && JSON.parse(run.read('a')), stderr: run.stderr };
}

const ALIASES = "set.keys().slice(1).sort().join(' ')";
const BOAT = '/** @constructor */ function Boat() {}\n';
const PARAMS = "get('f').params.map(function (p) { return p.name + ':' + p.type; }).join(' ')";
const UNDERSCORES = `${BOAT}/** A. */ Boat._a = 1; /** @public */ Boat._b = 1; /** C. */ var _c;`;

test.each([
  [
    'a shared comment adds its text and tags until it is closed',
    `${BOAT}/**#@+\n * Rigging.\n * @memberOf Boat#\n */\n/** Up. */ function hoist() {}\n/** @name mast */\n/**#@-*/\n/** Off. */ function leave() {}`,
    "[get('Boat#hoist').desc, get('Boat#mast').desc, get('leave').desc]",
    ['Rigging.\nUp.', 'Rigging.', 'Off.'],
  ],
  [
    '@field, @fieldOf, @methodOf and @member',
    `${BOAT}/** @field */ Boat.a = function () {};\n/** @fieldOf Boat# */ function b() {}\n/** @methodOf Boat.prototype */ var c = make();\n/** @member Boat */ function d() {}`,
    "[names(get('Boat').properties), names(get('Boat').methods)]",
    ['a b', 'c d'],
  ],
  [
    '@config belongs to the parameter before it',
    '/** @param a\n@config {int} x\n@config [a.y=1]\n@param b */ function f(a, b) {}',
    PARAMS,
    'a: a.x:int a.y: b:',
  ],
  [
    '@exports renames what follows',
    '/** @namespace */ var sea = {};\n(function () {\n/** @exports B as sea.Boat */\n/** @constructor */ var B = function () { /** C. */ this.crew = 0; };\n/** Go. */ B.prototype.go = function () {};\n/** Other. */ Buoy = 1;\n})();',
    ALIASES,
    'Buoy sea sea.Boat sea.Boat#crew sea.Boat#go',
  ],
  [
    '@property makes a member, or completes one',
    '/** @class\n@property {int} keel Deep.\n@property {int} crew */ function Boat() { /** Hands. */ this.crew = 0; }',
    "get('Boat').properties.map(function (p) { return [p.alias, p.type, p.desc].join(' '); })",
    ['Boat#keel int Deep.', 'Boat#crew int Hands.'],
  ],
  [
    'words after a tag describe the code and name nothing',
    '/** @namespace Dock helpers. */ var a = {\n/** @function go */ go: make() };\n/** @class Button */ a.B = function () {};',
    `[${ALIASES}, get('a').classDesc, get('a.B').classDesc]`,
    ['a a.B a.go', 'Dock helpers.', 'Button'],
  ],
  [
    'without code, one word is a name',
    '/** @class Boat */\n/** @function Boat#go - Goes. */\n/** @member {int} Boat#crew */',
    `[${ALIASES}, get('Boat#go').desc, get('Boat#crew').type]`,
    ['Boat Boat#crew Boat#go', 'Goes.', 'int'],
  ],
  [
    'inline types, and parameters that no tag names',
    '/** @param c Third. */ function f(/**int*/ a, b, /** Boat|Tug */ c) /**Date*/ {}',
    `[${PARAMS}, get('f').type]`,
    ['a:int b: c:Boat|Tug', 'Date'],
  ],
  [
    'types keep their spelling',
    '/** @param {String[]} a\n@param {int, Boat} b\n@param {array of things} c\n@param {Map<a, b>} d */ function f(a, b, c, d) {}',
    PARAMS,
    'a:String[] b:int|Boat c:array of things d:Map&lt;a, b&gt;',
  ],
  ['underscored members are private', UNDERSCORES, ALIASES, 'Boat Boat._b _c'],
  [
    '@scope lends the next object, even one that stands alone',
    `${BOAT}/** @scope Boat.prototype */ extend(Boat, { /** A. */ a: 1 });\n/** @lends Boat */ { /** B. */ b: function () {} }`,
    ALIASES,
    'Boat Boat#a Boat.b',
  ],
  [
    '`this` in an object that is no class',
    '/** @namespace */ var a = { f: function () { /** X. */ this.x = 1; } };\n/** @namespace */ var b = new function () { /** Y. */ this.y = 1; };',
    ALIASES,
    'a a.x b b.y',
  ],
  [
    'between nocode markers only names count',
    '/**#nocode+*/\n/** A. */ var a;\n/** @name b */\n/**#nocode-*/\n/** C. */ var c;',
    ALIASES,
    'b c',
  ],
  [
    'events are methods until they are asked for, and are inherited',
    `${BOAT}/** @event */ Boat.prototype.sunk = function () {};\n/** @class\n@base Boat */ function Tug() {}`,
    "[names(get('Tug').methods), names(get('Tug').getEvents()), get('Tug').getMethods().length]",
    ['event:sunk', 'sunk', 0],
  ],
  [
    'the commented members of a plain object get a page',
    '/** Settings. */ var conf = { /** Deep. */ depth: 1 };',
    "[get('conf').isNamespace, get('_global_').properties[0].isNamespace]",
    [true, false],
  ],
])('%s', (_, source, expression, value) => expect(evaluate(source, expression)).toEqual({ value, stderr: '' }));

test('-p shows underscored members', () =>
  expect(evaluate(UNDERSCORES, ALIASES, ['-p']).value).toBe('Boat Boat._a Boat._b _c'));

test('-S makes a namespace of each file’s exports', () =>
  expect(evaluate('/** Ties. */ exports.moor = function () {};', ALIASES, ['-S']).value).toBe('dock dock.moor'));

test('a second comment on one symbol is reported, unless -m or -q is given', () => {
  const twice = (flags) => evaluate('/** One. */ var a;\n/** Two. */ a = 1;', "get('a').desc", flags);
  expect(twice([])).toEqual({ value: 'One.', stderr: expect.stringMatching(/dock\.js:2.*more than once/) });
  expect([twice(['-m']).stderr, twice(['-q']).stderr]).toEqual(['', '']);
});

test('under another template, comments keep JSDoc’s meaning', () => {
  const run = docweave({ 'a.js': '/** @class Button */ ui.B = function () {};' }, ['-X', 'a.js']);
  expect(run.doclets().map(({ longname }) => longname)).toEqual(['Button']);
});
