import { docweave } from '../../../test/support/project.js';

function messagesOf(files, exports = './index.ts') {
  const manifest = { name: 'kiln', version: '1.0.0', type: 'module', exports, dependencies: { thermo: '1' } };
  const { stdout } = docweave({ 'package.json': manifest, ...files }, ['--check', '--format', 'json']);
  return JSON.parse(stdout).diagnostics.map(({ message }) => message);
}

test('sound TypeScript raises no alarm', () => {
  const files = {
    'index.ts': `
      export { glaze } from './glaze.js';
      export { dip } from './dip.js';
      export { Probe } from 'thermo';
      export type Firing = { /** Peak heat. */ degrees: number };
      /** Takes {@link Firing.degrees}, a {@link thermo#Reading}, a {@link Probe}, {@link kiln#glaze} and a {@link !Promise}. */
      export function fire(view: JSX.Element): void {}
      export function soak(hours: number, degrees: number): void;
      /** @param degrees - How hot. */
      export function soak(hours: number, ...rest: number[]): void {}
      /** Like a \`@module\`.
       * @sealed
       * @inline
       * @privateRemarks Rewrite. */
      export class Oven {}`,
    'dip.ts': '/** A quick {@link glaze}. */ export function dip(): void {}',
    'glaze.ts': 'export function glaze(): void {}',
    'old.ts': 'export function glaze(): void {}',
  };
  expect(messagesOf(files, { '.': './index.ts', './old': './old.ts' })).toEqual([]);
});

test('a type in a comment may declare names, or come through the package from a dependency', () => {
  const files = {
    'index.js': "export * from 'thermo';\nexport { read } from './read.js';",
    'read.js': `/** @import { Reading } from './index.js' */
      /**
       * @param {<S, A extends Reading = Reading>(state: S) => A} a
       * @param {'a' extends \`-\${infer Rest}\` ? Rest : Map<string, Gone>} b
       */
      export function read(a, b) {}`,
  };
  expect(messagesOf(files, './index.js')).toEqual(['Gone is not a known type.']);
});

test('what is wrong in TypeScript is still found', () => {
  const source = `
    export type Firing = { degrees: number };
    /** {@link Firing.hours}
     * @throws {Crack} Too hot. */
    export function fire(): void {}
    /** {@inheritDoc bake} */
    export function cool(): void {}`;
  expect(messagesOf({ 'index.ts': source }).sort()).toEqual([
    'Crack is not a known type.',
    'The link to Firing.hours leads nowhere.',
    'The link to bake leads nowhere.',
  ]);
});

test('the comments on members of types are read, and code in a comment is not', () => {
  const source = `
    /**
     * ~~~
     * {@link sample}
     * ~~~
     */
    export type Firing = {
      fan: { /** Beside {@link hum}, unlike {@link gone}.\n@odd */ speed: number; hum: number };
      /** @internal */
      knob: number;
    };`;
  expect(messagesOf({ 'index.ts': source })).toEqual(['The link to gone leads nowhere.', '@odd is not a known tag.']);
});

test('in a package, only a comment on its surface can be lost', () => {
  const files = {
    'index.ts': `/** Meant for fire. */
      import { help } from './help.js';
      export function fire(): void {
        /** A local. */
        const stoke = () => help();
        /** A step. */
        if (stoke) stoke();
      }
      interface Inner { /** Was a member. */ }`,
    'help.ts': "/** A note. */\nimport 'x';\nexport function help(): void {}",
  };
  expect(messagesOf(files)).toEqual(['This comment is on no page: it names no symbol, and no declaration follows it.']);
});

test('a script and its declarations are no duplicates', () => {
  const files = { 'a.js': '/** A. */ export function a() {}', 'a.d.ts': '/** A. */ export function a(): void;' };
  expect(docweave(files, ['--check', '--modules', 'a.js', 'a.d.ts'])).toMatchObject({ status: 0, stderr: '' });
});
