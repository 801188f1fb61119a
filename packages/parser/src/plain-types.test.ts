import { find } from '../../../test/support/doclets.js';

const TS = { filename: 'a.tsx' };
const spelled = (typed) => typed?.type?.names.join('|');
const signatureOf = ({ kind, params = [], returns }) =>
  `${kind} (${params.map((param) => [param.name, spelled(param)].filter(Boolean).join(': ')).join(', ')}) ${spelled(returns?.[0]) ?? '?'}`;

test.each([
  ['function f() {}', 'void'],
  ['function f(a) { if (a) return; [].map(() => { return 1; }); }', 'void'],
  ['async function f() { await g(); }', 'Promise.<void>'],
  ['async function f() { return 1; }', 'Promise.<number>'],
  ['const f = (a) => `${a}!`', 'string'],
  ['const f = (a) => a + "px"', 'string'],
  ['const f = (a) => a > 1 && !a.b', 'boolean'],
  ['function f(a) { try { return true; } catch { g(); } return false; }', 'boolean'],
  ['const f = (a) => a as Pot', 'Pot'],
  ['const f = (a: Pot) => a', 'Pot'],
  ['const f = () => new Set<Pot>()', 'Set.<Pot>'],
  ['function f() { return new Pot(); } class Pot {}', 'Pot'],
  ['const f = () => new Set()', undefined],
  ['const f = () => g()', undefined],
  ['const f = (a) => a && !a.b', undefined],
  ['const f = () => [1] as const', undefined],
  ['const f: Handler = () => {}', undefined],
  ['function f(a) { if (a) return 1; }', undefined],
  ['function f(a) { if (a) return; return 1; }', undefined],
  ['function f(a) { if (a) return "in"; return "out"; }', undefined],
  ['function f(a: Pot | null) { if (!a) throw 1; return a; }', undefined],
  ['function f() { throw new Error(); }', undefined],
  ['function* f() {}', undefined],
  ['async function f(a: Promise<1>) { return a; }', undefined],
])('the result of %s is %s', (source, type) =>
  expect(spelled(find(`/** F. */ ${source}`, 'f', TS).returns?.[0])).toBe(type),
);

test('methods and getters have results, and setters none', () => {
  const source = 'class A { /** a */ a() { return this; } /** b */ get b() { return 1; } /** c */ set c(to) {} }';
  expect(spelled(find(source, 'A#a', TS).returns[0])).toBe('this');
  expect(spelled(find(source, 'A#b', TS))).toBe('number');
  expect(find(source, 'A#c', TS).returns).toBeUndefined();
});

test('JavaScript gets a result only where exports decide what is shown', () => {
  const source = '/** F. */ export function f() {}';
  expect(find(source, 'f').returns).toBeUndefined();
  expect(signatureOf(find(source, 'module:source.f', { modules: true }))).toBe('function () void');
});

const OVEN = `class Oven { heat(to: number, fast: boolean): Pot {} }
  function make(): Oven {} function same<T>(a: T): T {} const oven = make();`;

test.each([
  ['make', 'function () Oven'],
  ['oven.heat', 'function (to: number, fast: boolean) Pot'],
  ['oven.heat.bind(oven)', 'function (to: number, fast: boolean) Pot'],
  ['oven.heat.bind(oven, 900)', 'function (fast: boolean) Pot'],
  ['forwardRef<Div, Props>((props, ref) => <a />)', 'function (props: Props) ?'],
  ['React.memo(forwardRef(function ({ a }: Props, ref): Node {}))', 'function (options: Props) Node'],
  ['memo<Props>(Imported)', 'function (props: Props) ?'],
  ['createStore((state: State) => state)', 'constant () ?'],
])('a constant that is %s', (value, signature) =>
  expect(signatureOf(find(`${OVEN} /** C. */ const c = ${value};`, 'c', TS))).toBe(signature),
);

test.each([
  ['make()', 'Oven'],
  ['oven.heat(1, true)', 'Pot'],
  ['unknown() as Pot', 'Pot'],
  ['same(1)', undefined],
])('the type of %s is %s', (value, type) =>
  expect(spelled(find(`${OVEN} /** C. */ const c = ${value};`, 'c', TS))).toBe(type),
);

test.each([
  ['a b', '{ a, b }: T', 'options: T, options.a, options.b'],
  ['all a', '{ a }: T', 'all: T, all.a'],
  ['n a m', 'n: N, { a }: T, m: M', 'n: N, options: T, options.a, m: M'],
  ['a m', '{ a }: T, m: M', 'options: T, options.a, m: M'],
  ['a a.b', '{ a, b }: T', 'a: T, a.b'],
  ['all', '{ a }: T', 'all: T'],
])('tags for %s describe (%s)', (tags, params, expected) => {
  const comment = tags.replace(/\S+/g, '\n@param $& - It.');
  expect(signatureOf(find(`/** ${comment} */ function f(${params}): R {}`, 'f', TS))).toBe(`function (${expected}) R`);
});
