import fs from 'node:fs';
import path from 'node:path';
import { folderWith } from '../../../test/support/project.js';
import { parseFiles, parseSource } from './index.js';

const spell = ({ type }) => type?.expression ?? type?.names.join('|');
const row = (value) =>
  `${value.readonly ? 'readonly ' : ''}${value.name}${value.optional ? '?' : ''}` +
  (value.kind === 'function'
    ? `(${(value.params ?? []).map(row).join(', ')}): ${spell(value.returns?.[0] ?? {})}`
    : `: ${spell(value)}`);

function read(files) {
  const dir = folderWith(typeof files === 'string' ? { 'a.ts': files } : files);
  const paths = fs.readdirSync(dir).map((name) => path.join(dir, name));
  const { doclets, diagnostics } = parseFiles(paths, { modules: true });
  const all = (name) => doclets.filter(({ longname }) => longname === `module:a.${name}`);
  const members = (name) => doclets.filter(({ memberof }) => memberof === `module:a.${name}`);
  return { diagnostics, all, members, rows: (name) => members(name).map(row) };
}

const FIRING = `export interface Firing { degrees: number; readonly soak?: number; vent(wide: boolean): void }
  export type Keys = 'degrees' | 'vent';
  export interface Hot { degrees: 1 }`;

describe('an interface', () => {
  test.each([
    [`Omit<Firing, 'degrees' | 'vent'>`, ['readonly soak?: number']],
    [`Omit<Firing, Keys>`, ['readonly soak?: number']],
    [`Omit<Firing, keyof Hot | 'vent'>`, ['readonly soak?: number']],
    [`Pick<Firing, Exclude<keyof Firing, Keys>>`, ['readonly soak?: number']],
    [`Required<Pick<Firing, "soak">>`, ['readonly soak: number']],
    [`Readonly<Partial<Omit<Omit<Firing, 'soak'>, 'vent'>>>`, ['readonly degrees?: number']],
    [`Without<Firing, Keys>`, ['readonly soak?: number']],
    [`Writable<Pick<Firing, 'soak'>>`, ['soak?: number']],
    [`Box<Date>`, ['item: Date']],
    [`Both<{ lid?: string }>`, ['item: number', 'lid?: string']],
    [`Pick<Firing, Unknown>`, []],
    [`Either`, []],
    [`Inside<Box<Hot>>`, ['degrees: 1']],
    [`Override<Hot, { degrees: 2 }>`, ['degrees: 2']],
    [`Hot2`, ['lid: string', 'degrees: 1']],
    [
      `Nullable<Firing>`,
      ['degrees: number|null', 'readonly soak?: number|null', 'vent: ((wide: boolean) => void) | null'],
    ],
    [`Lazy<Hot>`, ["degrees?: (name: 'degrees') => 1"]],
    [`Lazy<Nullable<Hot>>`, ["degrees?: (name: 'degrees') => 1 | null"]],
    [`Record<Keys, Date>`, ['degrees: Date', 'vent: Date']],
    [`Partial<Record<'cone-6', Date>>`, ['"cone-6"?: Date']],
    [`Record<string, Date>`, []],
    [`Named`, ["degrees: Box.<'degrees'>", "vent: Box.<'vent'>"]],
  ])('that extends %s has its members', (parent, expected) => {
    const source = `${FIRING}
      export type Without<T, K extends keyof T> = Omit<T, K>;
      export type Writable<T> = { -readonly [K in keyof T]: T[K] };
      export type Box<T> = { item: T };
      export type Both<T> = Box<number> & T;
      export type Inside<T> = T['item'];
      export type Override<A, B> = B extends any ? Omit<A, keyof B> & B : never;
      export type Hot2 = Hot & { lid: string };
      export type Nullable<T> = { [K in keyof T]: T[K] | null };
      export type Lazy<T> = { [K in keyof T]?: (name: K) => T[K] };
      export type Named = { [K in Keys]: Box<K> };
      export type Either = Firing | Hot;
      export interface Heir extends ${parent} {}`;
    expect(read(source).rows('Heir')).toEqual(expected);
  });

  test('keeps the comment of a member whose type a mapped type changes', () => {
    const { members } = read(`export interface A { /** Heat. */ degrees: number }
      export type Lists<T> = { [K in keyof T]: T[K][] }; export interface B extends Lists<A> {}`);
    expect(members('B')).toMatchObject([{ description: 'Heat.', type: { names: ['Array.<number>'] } }]);
  });

  test.each([
    "import * as Tools from './b'; type All = typeof Tools;",
    "type All = typeof import('./b');",
    'export declare namespace Tools { function trim(a: 1): 2; const size: 3; interface Shape {} } type All = typeof Tools;',
  ])('has the values of a module or namespace after %s', (all) => {
    const { rows } = read({
      'a.ts': `${all} export interface Heir extends All {}`,
      'b.ts': `export function trim(a: 1): 2 {} export { width as size } from './c'; export interface Shape {} function hidden() {}`,
      'c.ts': 'export const width: 3 = 3;',
    });
    expect(rows('Heir')).toEqual(['trim(a: 1): 2', 'size: 3']);
  });

  test('passes on what it took from an alias, with the comment', () => {
    const { members } = read(`export type A = { /** Heat. */ degrees: number };
      export interface B extends A {} export interface C extends B {}`);
    expect(members('C')).toMatchObject([{ description: 'Heat.', inherits: 'module:a.A#degrees' }]);
  });
});

describe('type arguments', () => {
  test.each([
    ['top: T', 'Crate<Date>', 'top: Date'],
    ['top: U', 'Crate<Date>', 'top: Array.<Date>'],
    ['top: T[]', 'Crate<1 | 2>', 'top: Array.<(1|2)>'],
    ['top: T | null', 'Crate<() => void>', 'top: (() => void) | null'],
    ['top: { T: T }', 'Crate<Date>', 'top: { T: Date }'],
    ['top: <T>(a: T) => U', 'Crate<Date, 1>', 'top: <T>(a: T) => 1'],
    ['pack(a: T): T[]', 'Crate<Date>', 'pack(a: Date): Array.<Date>'],
    ['pack<T>(a: T): U', 'Crate<Date, 1>', 'pack(a: T): 1'],
    ['map<V>(a: T): V', 'Crate<V>', 'map(a: V): V2'],
    ['top: T', 'Middle<Date>', 'top: Set.<Date>'],
    ['top: T', 'Middle', 'top: Set.<string>'],
  ])('are put into %s by %s', (member, parent, expected) => {
    const { rows } = read(`export interface Crate<T, U = T[]> { ${member} }
      export interface Middle<U = string> extends Crate<Set<U>> {}
      export interface Heir<V> extends ${parent} {}`);
    expect(rows('Heir')).toEqual([expected]);
  });

  test('reach the members of nested object types', () => {
    const { members } = read(`export class Crate<T> { lid: { /** On it. */ top: T } }
      export class Heir extends Crate<Date> {}`);
    expect(members('Heir')[0].properties.map(row)).toEqual(['top: Date']);
  });

  test('keep their meaning in another file', () => {
    const { rows } = read({
      'a.ts': `import { Crate } from './b'; export class Pot {} export class Heir extends Crate<Pot> {}`,
      'b.ts': `export class Pot {} export class Crate<T> { top: T; own: Pot }`,
    });
    expect(rows('Heir')).toEqual(['top: module:a.Pot', 'own: Pot']);
  });
});

test.each([
  ['Constructor<Lid> & typeof Pot', ['shut: 1', 'top: Date']],
  ['{ new (...args: any[]): { shut: 1 }; size: 2 } & typeof Alias', ['shut: 1', 'top: Date']],
  ['Circle', []],
])('a class that extends a constant of type %s has its instances’ members', (type, expected) => {
  const { rows } = read(`export type Constructor<T> = new (...args: any[]) => T;
    export type Circle = Circle & typeof Base;
    export interface Lid { shut: 1 } export class Pot<T> { top: T }
    declare const Alias: typeof Pot; declare const Base: ${type};
    export class Heir extends Base<Date> {}`);
  expect(rows('Heir')).toEqual(expected);
});

test('an alias lists what it takes from others', () => {
  const [alias] = read(`${FIRING} export type Box<T> = { item?: T };
    export type A = Box<Date> & Omit<Firing, 'degrees'> & Required<Box<Date>>;`).all('A');
  expect(alias.inheritedProperties.map((each) => `${row(each)} from ${each.inherits}`)).toEqual([
    'item: Date from module:a.Box',
    'readonly soak?: number from module:a.Firing',
    'vent: (wide: boolean) => void from module:a.Firing',
  ]);
});

test('cycles and types that grow without end are cut short', () => {
  const doubling = Array.from({ length: 60 }, (_, i) => `export type D${i + 1}<T> = D${i}<[T, T]> & D${i}<T>;`);
  const { rows, diagnostics } = read(`export type A = B & Hot; export type B = Partial<A>; ${FIRING}
    export type Grow<T> = Grow<[T, T]> & Omit<Hot, keyof Grow<T>>;
    export type D0<T> = { item: T }; ${doubling.join('')}
    export interface I extends A, Grow<1> {} export interface J extends Omit<J, 'a'> {}
    export interface K extends D30<1> {}
    export type Self = { a: Self['a'] }; export type Deep = Deep['a'] & Self['a'];
    export const x = y; export const y = x;`);
  expect(rows('I')).toEqual([expect.stringMatching(/^degrees/)]);
  expect(rows('K')).toEqual([expect.stringMatching(/^item/)]);
  expect(diagnostics.map(({ message }) => message)).toEqual(['module:a.J augments itself.']);
});

test('keys come through a long chain of aliases that each name the last twice', () => {
  const chain = Array.from(
    { length: 40 },
    (_, i) => `type K${i + 1} = K${i} | K${i}; export type P${i} = Pick<Firing, K${i}>;`,
  );
  const [last] = read(`${FIRING} type K0 = 'degrees'; ${chain.join('')}`).all('P39');
  expect(last.inheritedProperties.map(row)).toEqual(['degrees: number']);
});

describe('a class', () => {
  const POT =
    '/** P. */ class Pot { /** M. */ static make() {} /** S. */ static #s; } /** J. */ class Jug extends Pot {}';

  test('inherits statics, but not where JavaScript is read as JSDoc reads it', () => {
    const statics = (options) => parseSource(POT, options).doclets.filter(({ memberof }) => memberof === 'Jug');
    expect(statics({ filename: 'a.ts' })).toMatchObject([{ longname: 'Jug.make', inherits: 'Pot.make' }]);
    expect(statics({})).toEqual([]);
  });

  test('does not inherit the neighbours of a default export', () => {
    const { rows } = read({
      'a.ts': `import Pot from './b'; export class Jug extends Pot {}`,
      'b.ts': `export default class Pot { static size: number } export const other = 1;`,
    });
    expect(rows('Jug')).toEqual(['size: number']);
  });

  test.each([
    'export class Dinghy extends Rigged(Painted(Hull)) { own: 1 }',
    'const Base = Rigged(Painted(Hull)); export class Dinghy extends Base { own: 1 }',
    'export class Dinghy extends Both(Hull) { own: 1 }',
    'export class Dinghy extends Once(Told(Hull)) { own: 1 }',
  ])('takes the members of a mixin call: %s', (heir) => {
    const { members } = read({
      'a.ts': `import { Both, Hull, Once, Painted, Rigged, Told } from './b'; ${heir}`,
      'b.ts': `export class Hull { bail: 1; hoist: 1 }
        export const Rigged = (Base) => class extends Base { hoist: 2; own: 2; static masts: 2 };
        export function Painted(Base) { class Inner extends Base { hue: 3; hoist: 3 } return Inner as any; }
        export const Once = dedupeMixin(Rigged);
        /** Paints. */ export const Told = dedupeMixin(Painted);
        export const Both = (Base) => Rigged(Painted(Base));`,
    });
    expect(
      members('Dinghy')
        .map((member) => `${member.scope} ${row(member)}`)
        .sort(),
    ).toEqual(['instance bail: 1', 'instance hoist: 2', 'instance hue: 3', 'instance own: 1', 'static masts: 2']);
  });

  test.each([true, false])('keeps its own modifiers (modules: %s)', (modules) => {
    const source = `/** G. */ export interface Gauge { /** Heat. */ readonly degrees?: number }
      /** B. */ export class Base { /** Reads. */ protected async read(unit?: string) {} }
      /** P. */ export class Probe extends Base implements Gauge { degrees = 20; read(unit: string) {} }`;
    const members = parseSource(source, { filename: 'a.ts', modules }).doclets.filter((d) => /Probe#/.test(d.longname));
    expect(
      members.map((member) => [row(member).replace(/\): .*/, ')'), member.description, member.access, member.async]),
    ).toEqual([
      ['degrees: number', 'Heat.', undefined, undefined],
      ['read(unit: string)', 'Reads.', undefined, undefined],
    ]);
  });
});

describe('a constant', () => {
  const LIBRARY = `export class Pot {}
    export class Base<T> { heat(degrees: number, fan?: boolean): T {} }
    export class Oven extends Base<string> { static build(bricks: number): Oven {} size: number }
    export const oven = new Oven();
    export function make(): Pot {} export function same<T>(a: T): T {} export function fetch(url: string): 1 {}
    export interface Roller<T> { (sides: number): T } export interface Loaded extends Roller<6> {}
    export type Handler<T> = (event: T) => void; export type Stamp = { (mark: string): 1 };`;

  test.each([
    ['x: lib.Roller<Date> = y', 'x(sides: number): Date'],
    ['x: lib.Loaded = y', 'x(sides: number): 6'],
    ['x: lib.Handler<Date> = (e) => {}', 'x(event: Date): void'],
    ['x: lib.Stamp = y', 'x(mark: string): 1'],
    ['x = lib.make', 'x(): module:b.Pot'],
    ['x = Oven.build', 'x(bricks: number): Oven'],
    ['x = oven.heat.bind(oven)', 'x(degrees: number, fan?: boolean): string'],
    ['x = oven.heat.bind(oven, 200)', 'x(fan?: boolean): string'],
    ['x = oven.size', 'x: number'],
    ['x = lib.make()', 'x: module:b.Pot'],
    ['x = lib.same<Date>(y)', 'x: Date'],
    ['x = lib.same(y)', 'x: undefined'],
    ['x = fetch', 'x: undefined'],
    ['{ heat: x } = oven', 'x(degrees: number, fan?: boolean): string'],
    ['{ size: x }: Oven = y', 'x: number'],
    ['{ x }: Record<string, Date> = y', 'x: Date'],
  ])('%s is %s', (declaration, expected) => {
    const { all } = read({
      'a.ts': `import * as lib from './b'; import { Oven, oven } from './b'; export const ${declaration};`,
      'b.ts': LIBRARY,
    });
    expect(all('x').map(row)).toEqual([expected]);
  });

  test.each(['export const { fire, size }: Oven = y;', 'const { fire, size }: Oven = y; export { fire, size };'])(
    'takes the comment of the member that it is in %s',
    (code) => {
      const { all } = read(`export interface Oven { /** Fires. */ fire(): void; /** Pots. */ size: 1 } ${code}`);
      expect([...all('fire'), ...all('size')].map(({ description }) => description)).toEqual(['Fires.', 'Pots.']);
    },
  );

  test('links to a type that has more than calls', () => {
    const { all } = read('export interface Client { (url: string): 1; get(): 2 } export const client: Client = y;');
    expect(all('client')).toMatchObject([{ kind: 'function', see: ['{@link module:a.Client}'] }]);
  });

  test('with several calls has overloads, under its own text', () => {
    const { all } = read(`interface Roller { /** One. */ (): 1; /** Many.\n@param dice - Count. */ (dice: number): 2 }
      /** Rolls. */ export const roll: Roller = y;`);
    expect(all('roll')).toMatchObject([
      { kind: 'function', overload: 'implementation', description: 'Rolls.' },
      { overload: 'signature', description: 'One.' },
      { overload: 'signature', description: 'Many.', params: [{ name: 'dice', description: 'Count.' }] },
    ]);
  });
});

test('`@mixes` on a function gives it static members, also those that only a comment declares', () => {
  const { members } = read({
    'a.js': '/** @mixes module:b */ export function app() {}',
    'b.js': '/** On. */ export function on() {}\n/** Off.\n@function module:b.off */',
  });
  expect(members('app').map(({ longname }) => longname)).toEqual(['module:a.app.on', 'module:a.app.off']);
});
