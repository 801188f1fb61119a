// What TypeScript's checker adds to pages, Markdown, api.json and -X.
import { docweave, folderWith } from './support/project.js';

const MANIFEST = { name: 'loom', type: 'module', exports: './src/index.ts' };
const SOURCE = `
  import { count, record, text, type Output } from './rules.js';
  import type { Motor } from 'motors';
  import type { Absent } from 'not-installed';

  const boltRule = record({
    /** What it is made of. */
    fibre: text(),
    metres: count(),
  });
  export type Bolt = Output<typeof boltRule>;

  function makeShuttle() {
    return {
      /** Sends it across. */
      pass(speed: number): void {},
      bobbins: 1,
    };
  }
  export type Shuttle = ReturnType<typeof makeShuttle>;

  interface Draft {
    /**
     * Names the pattern.
     * @default 'plain'
     */
    pattern?: string;
    readonly shafts: number;
  }
  type Insist<Shape, Key extends keyof Shape> = Shape & { [Each in Key]: {} };
  export interface Ready extends Insist<Draft, 'pattern'> { width: number }

  interface Skein { /** On the band. */ band: string; /** Loose. */ form: 'skein'; twist: number }
  interface Cone { /** On the band. */ band: string; /** Wound. */ form: 'cone' }
  export type Putup = Skein | Cone;

  type OnlyIf<Flag, Value> = Flag extends true ? Value : never;
  interface Paced<Powered> { pace: OnlyIf<Powered, 'crawl' | 'sprint'> }
  export interface Powered extends Paced<true> {}

  const WEAVES = { plain: 1, twill: 2 } as const;
  export type Weave = keyof typeof WEAVES;
  export function weave(kind: keyof typeof WEAVES): void {}

  type Twist = <Fibre, Yarn = Fibre>(fibre: Fibre) => Yarn[];
  export declare const twist: Twist;
  /** @param bell - Which one. */
  function ring(bell: string): number { return 1; }
  export const signal = Object.assign(ring, { /** Stops it. */ silence() {} });

  export interface DyeOptions { /** How long it soaks. */ minutes?: number }
  export function dye<Given extends DyeOptions>(options?: Given): void {}

  export class Frame<Cloth> { /** Takes it off. */ release(): Cloth { throw 1; } }
  export const frame = new Frame<string>();

  interface Maker { new (kilos: number): { /** Puts the lid on. */ close(): void }; empty(): void }
  /** @class */
  export declare const Crate: Maker;

  export interface Reply extends Omit<ResponseInit, 'headers'> { signed?: boolean }
  export class Reed extends HTMLElement {}
  export class Dent extends Reed {}
  export class Engine implements Motor { start(): void {} }
  export interface Drive extends Motor {}
  export interface Partly extends Absent { own: 1 }

  export interface Ware { /** Its sort. */ kind: string }
  export interface Cup extends Ware { kind: 'mug' }
  /**
   * @param report - Is called.
   * @param row - Starts at one.
   */
  export function watch(report: (row: number) => void): void {}`;

const FILES = {
  'package.json': MANIFEST,
  'node_modules/motors/index.d.ts': 'export interface Motor {\n/** Turns it over.\n\nAt length. */\nstart(): void }',
  'src/rules.ts': `
    export interface Rule<Value> { read(input: unknown): Value }
    export type Output<Of> = Of extends Rule<infer Value> ? Value : never;
    export declare function text(): Rule<string>;
    export declare function count(): Rule<number>;
    export declare function record<Fields>(fields: Fields): Rule<{ [Key in keyof Fields]: Output<Fields[Key]> }>;`,
  'src/index.ts': SOURCE,
};

const html = docweave(FILES);
const markdown = docweave(FILES, ['-t', 'markdown']);
const page = (name) => html.text(`module-loom.${name}.html`);
const api = JSON.parse(html.read('api.json')).symbols;
const inApi = (name) => api.find(({ longname }) => longname === `module:loom.${name}`);
const doclets = docweave(FILES, ['-X']).doclets();
const inDoclets = (name) => doclets.find(({ longname }) => longname === `module:loom.${name}`);

test.each([
  ['Bolt', /fibre: string What it is made of\..*metres: number/],
  ['Shuttle', /pass: \(speed: number\) => void Sends it across\..*bobbins: number/],
  ['Ready', /pattern: string Names the pattern\..*readonly shafts: number/],
  ['Putup', /band: string On the band\. form: "cone" \| "skein" (?!Loose|Wound|twist)/],
  ['Powered', /pace: "crawl" \| "sprint"/],
  ['Weave', /= keyof typeof WEAVES Resolves to "plain" \| "twill"/],
  ['weave', /kind: keyof typeof WEAVES Resolves to "plain" \| "twill"/],
  ['twist', /twist<Fibre, Yarn = Fibre>\(fibre: Fibre\): Yarn\[\]/],
  ['signal', /signal\(bell: string\): number.*Which one\..*silence\(\): void Stops it\./],
  ['dye', /minutes\?: number How long it soaks\./],
  ['frame', /From Frame 1 member release: \(\) => string Takes it off\./],
  ['Crate', /new Crate\(kilos: number\).*Puts the lid on\..*static empty\(\): void/],
  ['Reply', /From ResponseInit 2 members status\?: number statusText\?: string/],
  ['Reed', /From HTMLElement \d{3} members/],
  ['Dent', /From HTMLElement \d{3} members/],
  ['Engine', /start\(\): void Turns it over\. (?!At length)/],
  ['Drive', /From Motor motors 1 member start: \(\) => void Turns it over\./],
  ['Partly', /may have more members, from a dependency whose types were not installed/],
  ['watch', /watch\(report: \(row: number\) => void\): void.*row not in the signature Starts at one\./],
])('the page of %s', (name, shown) => {
  const file = api.find(({ longname }) => longname === `module:loom.${name}`).url;
  expect(html.text(file)).toMatch(shown);
});

test('a complete list has no such note, and the build no warning', () => {
  expect([page('Ready').includes('may have more'), html.stderr]).toEqual([false, '']);
});

test('Markdown, api.json and -X agree with the pages', () => {
  const text = (name) => markdown.read(`module-loom.${name}.md`);
  expect(text('Bolt')).toMatch(/`fibre`.*string.*What it is made of/);
  expect(inApi('Bolt').members).toMatchObject([{ name: 'fibre', type: 'string' }, { name: 'metres' }]);
  expect(inDoclets('Bolt').inheritedProperties).toMatchObject([{ name: 'fibre', type: { names: ['string'] } }, {}]);

  expect(text('Ready')).toMatch(/pattern: .*string/);
  expect(inApi('Ready').members[0]).toEqual({ name: 'pattern', type: 'string', from: 'module:loom~Draft' });
  expect([inDoclets('Ready#pattern').optional, inDoclets('Ready#pattern').defaultvalue]).toEqual([
    undefined,
    "'plain'",
  ]);

  expect([text('Cup').includes('mug'), inApi('Cup#kind').type]).toEqual([true, "'mug'"]);
  expect([text('Weave').includes('twill'), inApi('Weave').resolvedType]).toEqual([true, '"plain" | "twill"']);
  expect([text('Reply').includes('statusText'), inApi('Reply').members.length]).toEqual([true, 2]);
  expect([text('dye').includes('How long it soaks'), text('Partly').includes('may have more')]).toEqual([true, true]);
  expect(inApi('watch').signatures[0].params).toHaveLength(1);
});

test.each([
  ['Windows line endings', Buffer.from(`\uFEFF${SOURCE.replaceAll('\n', '\r\n')}`)],
  ['UTF-16', Buffer.from(`\uFEFF${SOURCE}`, 'utf16le')],
])('a source with %s gives the same API, in another folder too', (_, source) => {
  expect(docweave({ ...FILES, 'src/index.ts': source }).read('api.json')).toBe(html.read('api.json'));
});

test('a type that never ends is shown up to the limit', () => {
  const source = `type Deep<T> = { /** Next. */ next: Deep<[T, T]>; value: T };\nexport type Endless = Deep<1> & { a: 1 };`;
  const site = docweave({ 'package.json': MANIFEST, 'src/index.ts': source });
  expect([site.stderr, site.text('module-loom.Endless.html')]).toEqual(['', expect.stringMatching(/value: 1/)]);
});

test('an api.json from before the checker shows no break in the same sources, but a real one', () => {
  const isLeftOut = ({ longname }) => longname === 'module:loom.Cup#kind';
  const misread = (symbol) =>
    symbol.longname === 'module:loom.twist'
      ? { ...symbol, signatures: [{ params: [{ name: 'fibre', type: 'Fibre2' }] }] }
      : symbol;
  const symbols = api.filter((each) => !isLeftOut(each)).map(({ revised, members, ...symbol }) => misread(symbol));
  const stored = { ...JSON.parse(html.read('api.json')), revision: undefined, symbols };
  const source = SOURCE.replace('width: number', 'width: string');
  const dir = folderWith({ ...FILES, 'src/index.ts': source, 'old.json': stored });
  const { changes } = JSON.parse(docweave(dir, ['--diff', 'old.json', '--format', 'json']).stdout);
  expect(changes.filter(({ bump }) => bump === 'major').map(({ name }) => name)).toEqual(['Ready#width']);
});

test('an `any` that another file writes stays, though a dependency is missing', () => {
  const site = docweave({
    'package.json': MANIFEST,
    'src/index.ts': `import type { Fetch } from './fetch.js';\nexport declare const order: Fetch;`,
    'src/fetch.ts': `import type { Agent } from 'not-installed';
      export interface Fetch { <Body = any>(agent: Agent): Body }`,
  });
  expect(site.text('module-loom.order.html')).toContain('order<Body = any>(agent: Agent): Body');
});

test("a class and its interface show their parent's text once", () => {
  const source = `/** Holds thread. */ export class Holder {}
    export class Spool extends Holder {}
    export interface Spool extends Holder { turns: number }`;
  const site = docweave({ 'package.json': MANIFEST, 'src/index.ts': source });
  expect(site.text('module-loom.Spool.html').match(/Holds thread/g)).toHaveLength(1);
});

test("a dependency's export has the first paragraph of its comment", () => {
  const files = {
    'package.json': MANIFEST,
    'node_modules/motors/index.d.ts': '/** Drives a {@link Belt}.\n\nAt length. */\nexport class Motor {}',
    'src/index.ts': "export { Engine } from './parts.js';",
    'src/parts.ts': "export { Motor as Engine } from 'motors';",
  };
  const texts = [
    docweave(files).text('module-loom.Engine.html'),
    docweave(files, ['-t', 'markdown']).read('module-loom.Engine.md'),
  ];
  for (const text of texts)
    expect(text.match(/Drives a `?Belt|At length/g)).toEqual([expect.stringMatching(/^Drives/)]);
});

test('a member that is declared again without a comment has an entry with all of its text', () => {
  const source = `export interface Any { /** How wide.\n *\n * In inches. */ width?: number }
    export interface Sized extends Any { width: number }
    export interface Further extends Sized {}`;
  const site = docweave({ 'package.json': MANIFEST, 'src/index.ts': source });
  expect(site.text('module-loom.Sized.html')).toMatch(/width: number How wide. In inches/);
  expect(site.text('module-loom.Further.html')).not.toContain('In inches');
});

test('a constant that names an enum stays beside the type of its name', () => {
  const site = docweave({
    'package.json': MANIFEST,
    'src/weave.ts': 'export enum Weave { Plain }',
    'src/index.ts': "import { Weave } from './weave.js';\nexport type Kind = Weave;\nexport const Kind = Weave;",
  });
  expect(site.text('module-loom.Kind.html')).toMatch(/type Kind = Weave.*const Kind: typeof Weave/);
});
