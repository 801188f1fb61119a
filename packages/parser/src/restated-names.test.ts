import { parseSource } from './index.js';

/** Each described symbol as `longname kind: text`, with the types of its parameters. */
function described(source, filename, modules = true) {
  return parseSource(source, { filename, modules })
    .doclets.filter(({ description, classdesc }) => description ?? classdesc)
    .map(({ longname, kind, description, classdesc, params = [] }) => {
      const types = params.map(({ type }) => type?.names ?? '').join();
      return `${longname} ${kind}${types && `(${types})`}: ${[classdesc, description].filter(Boolean).join(' ')}`;
    });
}

describe('in TypeScript, where exports decide', () => {
  test.each([
    '@memberof Pump',
    '@memberof Former',
    '@memberof Other#',
    '@method start',
    '@method Pump#start',
    '@name start\n@function',
    '@function start\n@memberof Pump\n@instance',
    '@function begin',
  ])('a method with %j keeps its place, comment and types', (tags) => {
    const member = `/** Starts.\n${tags} */ start(speed: number): void`;
    for (const source of [`export class Pump { ${member} {} }`, `export interface Pump { ${member} }`])
      expect(described(source, 'a.ts')).toEqual(['module:a.Pump#start function(number): Starts.']);
  });

  test.each([
    ['@typedef {Object} Plan', 'export type Plan = { a: 1 };', 'module:a.Plan typedef'],
    ['@typedef {Object} Plan', 'export interface Plan {}', 'module:a.Plan interface'],
    ['@function former', 'export function plan(a: 1) {}', 'module:a.plan function(1)'],
    ['@function plan', 'export default function plan(a: 1) {}', 'module:a function(1)'],
    ['@name plan\n@memberof kiln', 'export function plan(a: 1) {}', 'kiln.plan function(1)'],
    ['@name plan\n@memberof kiln', 'function plan(a: 1) {} export default plan;', 'kiln.plan function(1)'],
    ['@function kiln.plan', 'export function plan(a: 1) {}', 'kiln.plan function(1)'],
    ['@typedef {Object} Plan', 'export function fire(a: 1) {}', 'module:a~Plan typedef'],
    ['@event fired', 'export function fire(a: 1) {}', 'event:fired event'],
    ['@function Oven#fire', 'export function fire(a: 1) {}', 'Oven#fire function'],
  ])('%j before %s describes %s', (tags, code, expected) =>
    expect(described(`/** Text.\n${tags} */ ${code}`, 'a.ts')).toEqual([`${expected}: Text.`]),
  );
});

describe('in JavaScript', () => {
  const source = 'export class Pump { /** Starts.\n@method start */ start() {} }';

  test('a method that restates its name stays in its class, and keeps its former address', () => {
    const { doclets } = parseSource(source, { filename: 'a.js', modules: true });
    expect(doclets.find(({ description }) => description)).toMatchObject({
      longname: 'module:a.Pump#start',
      formerNames: [{ longname: 'module:a~start' }],
    });
  });

  test.each([
    ['export const pump = { /** Starts.\n@function start */ start() {} };', 'module:a.pump.start'],
    ['export function f() { const a = {}; /** Starts.\n@function start */ a.start = () => {}; }', 'module:a~start'],
  ])('the comment in %j describes %s', (code, longname) =>
    expect(described(code, 'a.js')).toEqual([`${longname} function: Starts.`]),
  );

  test('given by path, the name is read as JSDoc reads it', () =>
    expect(described(source, 'a.js', false)).toEqual(['start function: Starts.']));

  test('`@memberof` on a constructor does not move its class', () =>
    expect(
      described(
        `/** A pump. */ class Pump { /** Makes one.\n@memberof Pump */ constructor() {}
          /** Starts.\n@memberof Pump */ start() {} }`,
        'a.js',
        false,
      ),
    ).toEqual(['Pump class: A pump. Makes one.', 'Pump#start function: Starts.']));

  test('a class that is a member of its own name is nested once', () =>
    expect(
      described('/** A kit.\n@memberof Kit */ class Kit { /** Opens.\n@memberof Kit */ open() {} }', 'a.js', false),
    ).toEqual(['Kit.Kit class: A kit.', 'Kit.Kit#open function: Opens.']));
});
