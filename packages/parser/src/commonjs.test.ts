import { find, outline } from '../../../test/support/doclets.js';

const SHIRT = '/** @module my/shirt */\n';
const MIXER = '/** @module color/mixer */\n';

test.each([
  [
    'methods added to exports',
    `${SHIRT}/** A. */ exports.button = function () {}; /** B. */ exports.unbutton = function () {};`,
    ['module:my/shirt.button function static', 'module:my/shirt.unbutton function static'],
  ],
  [
    'a comment on the local variable',
    `${SHIRT}/** Wash. */ var wash = exports.wash = function () {};`,
    ['module:my/shirt~wash function inner'],
  ],
  [
    'an alias on the local variable',
    `${SHIRT}/** @alias module:my/shirt.wash */ var wash = exports.wash = function () {};`,
    ['module:my/shirt.wash function static'],
  ],
  [
    'a comment right before exports.wash',
    `${SHIRT}var wash = /** Wash. */ exports.wash = function () {};`,
    ['module:my/shirt.wash function static'],
  ],
  [
    'an exported constructor',
    '/** @module my/pants */ /** @class */ exports.Jeans = function () {}; /** Hem. */ exports.Jeans.prototype.hem = function () {};',
    ['module:my/pants.Jeans class static', 'module:my/pants.Jeans#hem function instance'],
  ],
  [
    'an object literal',
    `${MIXER}module.exports = { /** A. */ blend: function () {}, /** B. */ darken: function () {} };`,
    ['module:color/mixer.blend function static', 'module:color/mixer.darken function static'],
  ],
  [
    'a property added to module.exports',
    `${MIXER}module.exports = { /** A. */ blend: function () {} }; /** B. */ module.exports.darken = function () {};`,
    ['module:color/mixer.blend function static', 'module:color/mixer.darken function static'],
  ],
  [
    'a property added to exports after a literal',
    `${MIXER}module.exports = { /** A. */ blend: function () {} }\n/** B. */ exports.darken = function () {}`,
    ['module:color/mixer.blend function static', 'module:color/mixer.darken function static'],
  ],
  ['a function', `${MIXER}/** Blend. */ module.exports = function (a, b) {};`, ['module:color/mixer function']],
  [
    'a constructor function',
    `${MIXER}/** Create. */ module.exports = function ColorMixer() {};`,
    ['module:color/mixer function'],
  ],
  [
    '@exports on a variable',
    '/** @exports color/mixer */ var mixer = module.exports = { /** A. */ blend: function () {} };',
    ['module:color/mixer.blend function static'],
  ],
  [
    'properties of this',
    '/** @module bookshelf */ /** @class */ this.Book = function (title) { /** T. */ this.title = title; }',
    ['module:bookshelf.Book class static', 'module:bookshelf.Book#title member instance'],
  ],
  [
    'an AMD factory that returns an object',
    "define('my/shirt', function () { /**\nA shirt.\n@exports my/shirt\n@version 1.0\n*/ var shirt = { /** C. */ color: 'black', /** @constructor */ Turtleneck: function (size) { /** S. */ this.size = size; } }; return shirt; });",
    [
      'module:my/shirt.color member static',
      'module:my/shirt.Turtleneck class static',
      'module:my/shirt.Turtleneck#size member instance',
    ],
  ],
])('%s', (_, source, members) => {
  const [module, ...rest] = outline(source);
  expect(module).toBe(`${/^module:[\w/]+/.exec(members[0])[0]} module`);
  expect(rest).toEqual(members);
});

test('several AMD modules in one file', () => {
  const source = `define('html/utils', /** @exports html/utils */ function () {
      var exports = { /** A. */ getStyleProperty: function () {} };
      /** B. */ exports.isInHead = function () {}
      return exports;
    });
    define('tag', /** @exports tag */ function () { var exports = { /** @class */ Tag: function () {} }; return exports; });`;
  expect(outline(source)).toEqual([
    'module:html/utils module',
    'module:html/utils.getStyleProperty function static',
    'module:html/utils.isInHead function static',
    'module:tag module',
    'module:tag.Tag class static',
  ]);
});

test('a module that is a plain value has the type of its comment', () => {
  expect(find("/**\n * @module wotd\n * @type {string}\n */\nmodule.exports = 'word';", 'module:wotd')).toMatchObject({
    kind: 'module',
    type: { names: ['string'] },
  });
});

test('a module refers to another by its longname', () => {
  expect(find('/**\n * @module my/pants\n * @see module:my/shirt\n */', 'module:my/pants').see).toEqual([
    'module:my/shirt',
  ]);
});

test('a bare @module is named after its file', () => {
  expect(outline('/** @module */', { filename: 'lib/shirt.js' })).toEqual(['module:shirt module']);
});
