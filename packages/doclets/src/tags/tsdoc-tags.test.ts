import { parseFile } from '../../../parser/src/index.js';
import {
  TagRegistry,
  TypeReader,
  indexDoclets,
  readComment,
  resolveFiles,
  resolveLink,
  withoutPrivateRemarks,
} from '../index.js';

function read(comment, relativePath = 'a.ts') {
  const problems = [];
  const tags = new TagRegistry({ allowUnknownTags: false });
  const context = { tags, types: new TypeReader(), relativePath, imports: new Map(), report: (p) => problems.push(p) };
  const [{ doclet }] = readComment(`/** ${comment} */`, { code: {} }, context);
  expect(problems).toEqual([]);
  return doclet;
}

test.each([
  ['@alpha', { alpha: true }],
  ['@public @sealed @beta', { access: 'public', sealed: true, beta: true }],
  ['Fires. @beta\n * More.', { description: 'Fires.', beta: true, remarks: 'More.' }],
  ['Fires the pots @internal', { description: 'Fires the pots', internal: true }],
  ['@beta @deprecated Use `bake`.', { beta: true, deprecated: 'Use `bake`.' }],
  ['@public\n * Fires.', { access: 'public', description: 'Fires.' }],
  ['Fires.\n * @experimental May change.', { description: 'Fires.', remarks: 'May change.' }],
  ['@eventProperty', { eventProperty: true }],
  ['@virtual', { overridable: true }],
  ['@group Hooks\n * @category Basket', { group: 'Hooks', category: 'Basket' }],
  ['@groupDescription Hooks\n * For React.', { headings: [{ heading: 'Hooks', description: 'For React.' }] }],
  ['@decorator `@sealed`', { decorators: ['`@sealed`'] }],
  ['Fires. {@label HOT}', { description: 'Fires.', label: 'HOT' }],
  ['{@inheritDoc}', { inheritdoc: '' }],
  ['@inheritDoc Kiln.fire', { inheritsDocFrom: 'Kiln.fire' }],
  ['Pots.\n * @packageDocumentation', { kind: 'file', description: 'Pots.' }],
  ['@inline\n * A cone.', { description: 'A cone.' }],
])('in TypeScript, %j', (comment, fields) => expect(read(comment)).toMatchObject(fields));

test.each([
  'Write `{@inheritDoc Kiln}` or `{@label A}`.',
  'Mark it. `@internal`',
  'The @internal tag hides it.',
  'Like so:\n```\n// Hidden. @internal\n{@inheritDoc Kiln}\n```',
])('%j is only text', (text) => {
  const { comment, meta, ...fields } = read(text);
  expect(fields).toEqual({ description: text, name: '', longname: '', kind: '' });
});

test("in JavaScript, JSDoc's reading holds and a project's own tag keeps its text", () => {
  expect(read('Fires. @internal\n * @virtual\n * @beta since May', 'a.js')).toMatchObject({
    description: 'Fires. @internal',
    virtual: true,
    remarks: 'since May',
    tags: [{ title: 'beta', text: 'since May' }],
  });
});

test('private remarks are in no field but the comment, and in no published source', () => {
  const { comment, ...fields } = read('Fires.\n * @privateRemarks Secret.');
  expect(JSON.stringify(fields)).not.toContain('Secret');
  expect(
    withoutPrivateRemarks('/** A.\r\n * @privateRemarks x\r\n * y\r\n * @beta */ a;\n/** @privateRemarks z */'),
  ).toBe('/** A.\r\n * \r\n * \r\n * @beta */ a;\n/** */');
});

function indexOf(text, name = 'a.ts') {
  const options = { tags: new TagRegistry(), types: new TypeReader(), relativePath: name, text };
  const files = [parseFile(`/${name}`, options)];
  return indexDoclets(resolveFiles(files).doclets, files);
}

test.each([
  ['a.ts', true],
  ['a.js', undefined],
])('@hidden in %s, read as JSDoc would be run, sets ignore to %s', (name, ignore) => {
  expect(indexOf('/** @hidden */ function f() {}', name).get('f').ignore).toBe(ignore);
});

test('@hidden hides a constructor and not its class, and overloads with their implementation', () => {
  const index = indexOf(`
    /** A. */ class A { /** @hidden */ constructor() {} }
    /** @hidden */ function f(a: 1): void; function f(a: number) {}
    /** @hidden */ function g(a: 1): void; function g(a: 2): void; function g(a: number) {}`);
  const ignored = (name) => index.all(name).map(({ ignore }) => ignore === true);
  expect(index.get('A').hideconstructor).toBe(true);
  expect(['A', 'f', 'g'].map(ignored)).toEqual([[false], [true, true], [true, false, false]]);
});

const KILN = `
  /** An oven. */
  class Kiln {
    /** Builds one. */ constructor() {}
    /** Fires all. */ static fire(): void {}
    /**
     * Fires, then {@link cool}s.
     * @param heat - How hot.
     * @returns The pots.
     * @example fire(1)
     */
    fire(heat: number): string[] {}
    /** Cools. */ cool(): void {}
  }
  class Small extends Kiln {}
  /** By hours. */ function soak(hours: number): void;
  /** By name. {@label NAMED} */ function soak(name: string): void;
  function soak(how: unknown): void {}
  /** How to fire. */ type Firing = { /** Peak heat. */ degrees: number };
  /** {@inheritDoc soak} */ function steep(): void {}
  /** {@inheritDoc heir} */ function loop(): void {}`;

test.each([
  ['Kiln', 'An oven.'],
  ['(Kiln:constructor)', 'Builds one.'],
  ['Kiln.constructor', 'Builds one.'],
  ['Kiln.(fire:static)', 'Fires all.'],
  ['(Kiln:class).cool', 'Cools.'],
  ['Small.cool', 'Cools.'],
  ['(soak:2)', 'By name.'],
  ['soak:1', 'By name.'],
  ['(soak:NAMED)', 'By name.'],
  ['soak:NAMED', 'By name.'],
  ['Firing.degrees', 'Peak heat.'],
  ['steep', 'By hours.'],
  ['loop', 'See {@link loop}.'],
  ['clay#Pot', 'See {@link clay#Pot}.'],
])('{@inheritDoc %s} gives %j', (target, description) => {
  const index = indexOf(`/** {@inheritDoc ${target}} */ function heir(): void {}\n${KILN}`);
  expect(index.get('heir').description).toBe(description);
});

test('an heir keeps its own names, types and text, and links keep their meaning', () => {
  const heir = indexOf(`${KILN}\n/** {@inheritDoc Kiln.(fire:instance)} Slowly. */ function bake(c: 6): Pot {}`).get(
    'bake',
  );
  expect(heir).toMatchObject({
    description: 'Fires, then {@link Kiln#cool cool}s.\n\nSlowly.',
    params: [{ name: 'c', type: { names: ['6'] }, description: 'How hot.' }],
    returns: [{ type: { names: ['Pot'] }, description: 'The pots.' }],
  });
  expect(heir.examples).toBeUndefined();
});

test('a member of a type inherits too', () => {
  const source = 'type Plan = { /** {@inheritDoc Firing.degrees} */ a: 1; /** {@inheritDoc Gone} */ b: 2 };';
  expect(indexOf(`${KILN}\n${source}`).get('Plan').properties).toMatchObject([
    { description: 'Peak heat.' },
    { description: 'See {@link Gone}.' },
  ]);
});

test.each(['Firing.gone', 'Kiln.(gone:static)', 'other#Kiln', 'other!Kiln'])('%s names nothing', (name) => {
  expect(resolveLink(indexOf(KILN), name)).toBeUndefined();
});
