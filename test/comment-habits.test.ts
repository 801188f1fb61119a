// Ways of writing comments that real projects have, and that no specification of ours started from.
import { docweave } from './support/project.js';

const kiln = (source, more = {}) => ({
  'package.json': { name: 'kiln', exports: './index.ts' },
  'index.ts': source,
  ...more,
});
const site = (source, args = [], more = {}) => docweave(kiln(source, more), ['--no-infer', ...args]);

describe('a tag that docweave has no meaning for', () => {
  const SOURCE = `
    /**
     * Fires pots.
     * @note Mind the **door**.
     * @usageNotes Let it cool.
     * @note Twice.
     * @ts-expect-error For the compiler.
     * @internalRemarks For the team.
     * @api public
     * @marker
     * @beta Still changing.
     */
    export function fire(): void {}
    export type Plan = { /** How hot.\n * @warning Burns. */ heat: number };`;

  test('is shown under its title, unless it is for a tool or the team', () => {
    const { text, read } = site(SOURCE);
    const page = text('module-kiln.fire.html');
    expect(page).toMatch(/Note\s*Mind the door\.\s*Twice\.\s*Usage notes\s*Let it cool\./);
    expect(read('module-kiln.fire.html')).toContain('<strong>door</strong>');
    expect(page).not.toMatch(/For the|public|Marker|Beta\s*Still/);
    expect(text('module-kiln.Plan.html')).toMatch(/How hot\.\s*Warning\s*Burns\./);
  });

  test('is shown in Markdown', () => {
    const page = site(SOURCE, ['-t', 'markdown', '-q', 'singleFile=true']).read('index.md');
    expect(page).toContain('**Note**\n\nMind the **door**.\n\nTwice.');
    expect(page).toContain('Warning: Burns.');
  });

  test.each([
    ['hiddenTags', { 'docweave.config.json': { templates: { hiddenTags: ['NOTE'] } } }],
    ["TypeDoc's excludeTags", { 'typedoc.json': { excludeTags: ['@note'] } }],
  ])('is left out by %s', (_, config) => {
    const { text, stderr } = site(SOURCE, [], config);
    expect([stderr, text('module-kiln.fire.html').match(/door|cool/g)]).toEqual(['', ['cool']]);
  });

  test('is shown in JavaScript that is given by path too', () => {
    const { text } = docweave({ 'a.js': '/** Fires.\n * @note Mind the door. */ class Kiln {}' }, ['a.js']);
    expect(text('Kiln.html')).toMatch(/Note\s*Mind the door\./);
  });
});

test('a custom element keeps its comment, and lists its events, slots and styles', () => {
  const { text } = site(`
    /**
     * @summary Opens the kiln.
     * @event kiln-open - Sent when it opens. It bubbles.
     * @event {CustomEvent<number>} kiln-shut - Sent when it shuts.
     * @slot - The label.
     * @slot icon - Stands before the label.
     * @csspart base - The frame.
     * @cssprop {color} [--glow=red] - How it shines.
     */
    export class Door extends HTMLElement {}`);
  const page = text('module-kiln.Door.html');
  expect(page).toContain('Opens the kiln.');
  expect(page).toMatch(
    /Events\s*kiln-open\s*Sent when it opens\. It bubbles\.\s*kiln-shut: CustomEvent<number>\s*Sent/,
  );
  expect(page).toMatch(/Slots\s*default\s*The label\.\s*icon\s*Stands before the label\./);
  expect(page).toMatch(/CSS parts\s*base\s*The frame\.\s*CSS properties\s*--glow: color\s*= red\s*How it shines\./);
});

test("a line that starts with a decorator's call or a package's name is no tag", () => {
  const { text } = site(`
    /**
     * Works with
     * @clay/pots and others.
     * @example
     * @Glazed({ twice: true })
     * class Mug {}
     */
    export function Glazed() {}`);
  expect(text('module-kiln.Glazed.html')).toMatch(
    /with @clay\/pots and others.*@Glazed\(\{ twice: true \}\) class Mug/,
  );
});

test('{@apilink} links as {@link} does', () => {
  const { read } = site('/** See {@apilink Pot|the pot}. */ export const lid = 1; export class Pot {}');
  expect(read('module-kiln.lid.html')).toContain('See <a href="module-kiln.Pot.html">the pot</a>.');
});

test.each([
  ['default', 'module-kiln.Heat.html'],
  ['markdown', 'module-kiln.Heat.md'],
])("an enum's values keep all that their tags say, in %s", (template, file) => {
  const source = `export enum Heat { /** Gentle.\n * @deprecated Too slow.\n * @see https://kiln.example/low */ Low }`;
  expect(site(source, ['-t', template]).read(file)).toMatch(/Too slow\.[^]*Gentle\.[^]*kiln\.example\/low/);
});

test('half of an accessor can be withheld', () => {
  const source = `export class Kiln {
    /** Only for tests.\n * @ignore */ set heat(value: number) {}
    /** How hot. */ get heat(): number { return 1; }
    /** How full. */ get load(): number { return 1; }
    /** Only for the kiln. */ private set load(value: number) {}
    private set age(value: number) {}
    get age(): number { return 1; }
    /** Secret.\n * @private */ get key(): number { return 1; }
    set key(value: number) {}
  }`;
  const page = site(source).text('module-kiln.Kiln.html');
  expect(page.match(/readonly \w+: number/g)).toEqual(
    ['age', 'heat', 'load'].map((name) => `readonly ${name}: number`),
  );
  expect(page.match(/How \w+|Only for|Secret|\bkey\b/g)).toEqual(['How hot', 'How full']);
  expect(site(source, ['-p']).text('module-kiln.Kiln.html')).toContain('Only for the kiln.');
});

describe('lines that start with three slashes', () => {
  const SOURCE = `
    /// <reference types="node" />
    export const lid = 1;
    /// Holds things. See
    /// [its \`size\`](#kiln.Pot.size) and [make](#kiln.Pot^make).
    ///
    /// Second paragraph.
    export class Pot {
      /// How large.
      size = 1;
      /// @internal
      secret = 1;
      static make() {} /// Not a description.
      spin() {}
    }
    /// Loose words.

    export const rim = 1;
    /// Helpers ///
    export const base = 1;`;

  test.each([
    ['LF', '\n'],
    ['CRLF', '\r\n'],
  ])('describe the code below them, with %s', (_, end) => {
    const { read, text } = site(SOURCE.replaceAll('\n', end));
    const page = read('module-kiln.Pot.html');
    expect(page).toContain('<a href="module-kiln.Pot.html#size">its <code>size</code></a>');
    expect(page).toContain('<a href="module-kiln.Pot.html#.make">make</a>.</p>\n<p>Second paragraph.</p>');
    expect(text('module-kiln.Pot.html').match(/How large|secret|Not a/g)).toEqual(['How large']);
    expect(text('module-kiln.html')).not.toMatch(/reference types|Loose|Helpers/);
  });

  test('are plain comments in a file that has doc comments, and to JSDoc', () => {
    expect(site(`${SOURCE}\n/** Other. */ export const other = 1;`).text('module-kiln.Pot.html')).not.toContain(
      'Holds',
    );
    expect(docweave({ 'a.js': '/// Holds things.\nclass Pot {}' }, ['-X', 'a.js']).doclets()).toEqual([]);
  });
});

test("the comments in a call's arguments are rows of the symbol that holds its result", () => {
  const { text, read } = site(`
    import { z } from 'zod';
    /** A pot. */
    export const Pot = z.object({
      /** How large.\n * @deprecated Use volume. */
      size: z.number(),
      plain: z.string(),
      lid: z.optional(z.union([z.object({ /** How tight. */ fit: z.number() })])),
      /** @internal */
      secret: z.string(),
    }).extend({ /** Its colour. */ glaze: z.string() }).strict();`);
  const page = text('module-kiln.Pot.html');
  expect(page).toMatch(
    /Made with\s*arguments\s*size.*Use volume\..*How large\..*lid.*fit.*How tight\..*glaze.*Its colour\./,
  );
  expect(page).not.toMatch(/plain|secret/);
  expect(JSON.parse(read('api.json')).symbols.map(({ longname }) => longname)).toEqual([
    'module:kiln',
    'module:kiln.Pot',
  ]);
});

test('@property on an interface or class describes the member of its name', () => {
  const { text } = site(`
    /**
     * @property heat - How hot.
     * @property hours - From the tag.
     * @property {string} absent - Only here.
     */
    export interface Plan { heat?: number; /** From the member. */ hours: number }
    /** @property {number} [size=3] - How large. */
    export class Pot { size; }`);
  const plan = text('module-kiln.Plan.html');
  expect(plan).toMatch(/heat\?: number\s*How hot\./);
  expect(plan.match(/How hot|From the \w+|Only here/g)).toEqual([
    'From the tag',
    'Only here',
    'How hot',
    'From the member',
  ]);
  expect(text('module-kiln.Pot.html')).toMatch(/size\?: number\s*How large\.\s*Default\s*3/);
});

test("YUIDoc's @method describes a member of what the file exports", () => {
  const source = `var Pot = {}; module.exports = Pot;
    (function () { /** Spins it.\n * @method spin\n * @param {number} speed */ Pot.spin = function (speed) {}; })();`;
  const files = { 'package.json': { name: 'kiln' }, 'index.js': "exports.Pot = require('./pot');", 'pot.js': source };
  expect(docweave(files, ['--no-infer']).text('module-kiln.Pot.html')).toMatch(/spin\(speed: number\)\s*Spins it\./);
});

test('the words after @type are kept beside a description', () => {
  const { text } = site('/** How hot.\n * @type {number} In degrees. */ export let heat;');
  expect(text('module-kiln.heat.html')).toMatch(/How hot\.\s*In degrees\./);
});

test('a default in braces is the value inside, unless it is an object', () => {
  const written = ['{5}', '{"a"}', '{[]}', '{{ a: 1 }}', '{}', '{ a }', '{[key]: [1]}'];
  const source = written.map((value, i) => `/** @default ${value} */ export let v${i};`).join('\n');
  const doclets = docweave({ 'a.ts': source }, ['-X', 'a.ts']).doclets();
  expect(doclets.map(({ defaultvalue }) => defaultvalue)).toEqual(['5', '"a"', '[]', '{ a: 1 }', ...written.slice(4)]);
});

test.each(['/** Holds things. */ export type { Pot };', 'export { /** Holds things. */ Pot };'])(
  'the comment of %s describes the local class',
  (line) => {
    const { text } = site(`class Pot { size = 1 }\n${line}`);
    expect(text('module-kiln.Pot.html')).toMatch(/class Pot.*Holds things\..*size: number/);
    expect(text('module-kiln.html')).toMatch(/Classes\s*Pot\s*Holds things\./);
  },
);

test("a comment on a local name's export stands before its own, and its tags count", () => {
  const { text } = site('/** Own. */ function fire(a: 1) {}\n/** Public.\n * @deprecated Too hot. */ export { fire };');
  expect(text('module-kiln.fire.html')).toMatch(/fire\(a: 1\).*Too hot\.\s*Public\.\s*Own\.\s*Made with docweave/);
});

test('statics are inherited from a class that shares its name with an interface', () => {
  const { text } = site(`
    /** Additions. */ export interface Pot { size: number }
    export class Pot { /** Makes one. */ static make(): void {} }
    export class Mug extends Pot {}`);
  expect(text('module-kiln.Mug.html')).toMatch(/static make\(\): void\s*Makes one\./);
});

test("a file with Flow's types is told apart from a broken one", () => {
  const { stderr } = docweave({ 'a.js': '/**\n * @flow strict\n */\nconst a: number = 1;' }, ['a.js']);
  expect(stderr).toMatch(/a\.js:4.*\[syntax-error\][^]*flow-remove-types/);
});

test('a comment before the decorators of an exported class is read once', () => {
  const source =
    '/** A pot.\n * @since */\n@glazed()\nexport class Pot {}\n/** A mug. */ @glazed export default class Mug {}';
  const { stderr } = site(source, ['--check']);
  expect(stderr.match(/\[[\w-]+\]|places/g)).toEqual(['[malformed-tag]']);
});

test('the two halves of an accessor are no duplicates', () => {
  const source =
    'export class Pot { /** Size. */ get size() { return 1; } /** Sets it.\n * @ignore */ set size(a) {} }';
  expect(site(source, ['--check'])).toMatchObject({ status: 0, stderr: '' });
});

test('in TypeScript, neither @extends nor @alias overrules the code', () => {
  const { text, read } = site(`
    export class Pot { /** Spins. */ spin(): void {} }
    /** @extends null */ export class Mug extends Pot {}
    export function fire(): void {}
    /** Bakes.\n * @alias fire */ export function bake(): void {}`);
  expect(text('module-kiln.Mug.html')).toMatch(/class Mug extends Pot.*Spins\./);
  expect(read('module-kiln.bake.html')).toMatch(/Bakes\.[^]*See also[^]*href="module-kiln.fire.html"/);
});

test('a link leads through a constant to a member of its type', () => {
  const { read } = site(`
    export class Oven { fire(): void {} }
    export type Plan = { /** How hot. */ heat: number };
    export const oven = new Oven();
    export declare const plan: Plan;
    /** {@link oven.fire} {@link plan.heat} {@link oven.absent} */ export const lid = 1;`);
  expect(read('module-kiln.lid.html')).toContain(
    '<a href="module-kiln.Oven.html#fire">oven.fire</a> <a href="module-kiln.Plan.html#Plan.heat">plan.heat</a> oven.absent',
  );
});

test("YUIDoc's lone @property is a member of the class above it", () => {
  const source = `/** A pot.\n * @class Pot */ var Pot = {}; module.exports = Pot;
    /** How large.\n * @property size\n * @type number\n * @default 3 */
    /** How red.\n * @property glaze.red\n * @type number */
    /** How many.\n * @property count\n * @static */`;
  const files = { 'package.json': { name: 'kiln' }, 'index.js': "exports.Pot = require('./pot');", 'pot.js': source };
  const page = docweave(files, ['--no-infer']).text('module-kiln.Pot.html');
  expect(page).toMatch(/size: number\s*How large\.\s*Default\s*3/);
  expect(page).toMatch(/glaze\.red: number\s*How red\./);
  expect(page).toMatch(/static count\s*How many\./);
});

test("an alias that is exported under its target's name is no cycle", () =>
  expect(site('type Own = RequestInit; export type { Own as RequestInit };').stderr).toBe(''));

test("in declarations, a value that is an enum's member has that type", () => {
  const declared = 'export declare enum Heat { Low = 0 } export declare class Kiln { static readonly LOW = Heat.Low; }';
  const { text } = docweave({ 'package.json': { name: 'kiln', types: 'index.d.ts' }, 'index.d.ts': declared });
  expect(text('module-kiln.Kiln.html')).toContain('static readonly LOW: Heat.Low');
});

test('a title with a bracket ends a name, and starts what is private', () => {
  const source = '/** Fires.\n * @privateRemarks(team) Secret.\n * @name fire\n * @todo(joe) Later. */';
  expect(docweave({ 'a.js': source }, ['-X', 'a.js']).doclets()).toMatchObject([
    { name: 'fire', description: 'Fires.' },
  ]);
});

test('@property keeps its row where the member is withheld', () => {
  const { text } = site('/** @property size - How large. */ export class Pot { /** @internal */ size = 1; }');
  expect(text('module-kiln.Pot.html')).toContain('How large.');
});

test("a private parameter property's comment describes the constructor's parameter", () => {
  const { stderr, read } = site(`export class Pot { constructor(
    /** The clay. @note Once. */
    private readonly clay: string,
  ) {} }`);
  expect(stderr).toBe('');
  expect(read('module-kiln.Pot.html')).toContain('The clay.');
});

test('a class is known as a class, also where its interface comes first', () => {
  const { text } = site('/** Events. */ export interface Pot { on(): void }\n/** A pot. */ export class Pot {}');
  expect(text('module-kiln.Pot.html')).toMatch(/class\s+Pot[^]*import \{ Pot \}/);
  expect(text('module-kiln.Pot.html')).not.toMatch(/interface\s+Pot[^]*import \{ Pot \}/);
});
