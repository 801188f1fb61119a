import fs from 'node:fs';
import path from 'node:path';
import { docweave } from './support/project.js';

const FILES = {
  'package.json': { name: 'kiln', version: '1.0.0', exports: './index.ts' },
  'index.ts': `
    /**
     * Pots and ovens.
     * @groupDescription Hooks
     * Use these in React.
     * @packageDocumentation
     */
    /** Tracks it.
     * @group Hooks */
    export function useBasket(): void {}
    /** @group Hooks
     * @category Old */
    export function useCart(): void {}
    /**
     * Like a \`@module\`. Reaches {@link Firing.degrees}.
     * @beta @sealed
     * @decorator \`@injectable()\`
     * @privateRemarks Secret plan.
     */
    export class Oven {
      /** When hot. @eventProperty */
      hot: Event;
      /** @defaultValue \`true\` unless it rains */
      dry: boolean;
      /** @hidden */
      rowKey = 0;
    }
    export type Firing = { /** Peak. */ degrees: number; /** @internal */ knob: 1 };`,
};

const everything = ({ dir, read }) =>
  fs
    .readdirSync(path.join(dir, 'out'), { recursive: true })
    .filter((name) => /\.\w+$/.test(name))
    .map((name) => read(name))
    .join('\n');

test('the default template does what the tags say', () => {
  const site = docweave(FILES);
  expect(site.text('module-kiln.html')).toMatch(
    /Pots and ovens.*Hooks Use these in React. useBasket.*Hooks: Old useCart/,
  );
  const oven = site.text('module-kiln.Oven.html');
  expect(oven).toMatch(/beta ?sealed.*Like a @module.*Decorators @injectable\(\).*true unless it rains.*Events hot/);
  expect(oven).not.toContain('rowKey');
  expect(site.read('module-kiln.Oven.html')).toContain('href="module-kiln.Firing.html#Firing.degrees"');
  expect(site.text('module-kiln.Firing.html')).not.toContain('knob');
  expect(everything(site)).not.toContain('Secret');
});

test.each(['markdown', 'haruki', 'jsplate'])('%s shows marks, and no private remarks', (template) => {
  const text = everything(docweave(FILES, ['-t', template]));
  expect(text).toContain('beta, sealed');
  expect(text).not.toContain('Secret');
});

test('what is internal or hidden is on no page but the source, however deep in a type', () => {
  const source = `
    export type Later = Promise<{ shown: 1; /** @internal */ secret: 1 }>;
    export type Both = Later & { /** @hidden */ secret: 1 };
    export type Deep = { run(how: { /** Not \`@internal\`. */ kept: 1, /** @internal */ secret: 1 }): void };
    export function fire(how: { /** @internal */ secret: 1 }): void {}
    /** @internal */
    export function secret(a: 1): void;
    export function secret(a: number) {}`;
  const site = docweave({ ...FILES, 'index.ts': source });
  fs.rmSync(path.join(site.dir, 'out/index.ts.html'));
  expect(site.text('module-kiln.Later.html')).toContain('shown');
  expect(site.text('module-kiln.Deep.html')).toContain('kept');
  expect(everything(site)).not.toContain('secret');
});

test.each(['Like `@file`.', 'Write:\n```\n@module pots\n```', 'Write:\n~~~\n@packageDocumentation\n~~~'])(
  'the tag in %j is text, and the comment stays on its symbol',
  (description) => {
    const run = docweave({ ...FILES, 'index.ts': `/** ${description} */\nexport function shelve(): void {}` }, ['-X']);
    expect(run.doclets().at(-1)).toMatchObject({ longname: 'module:kiln.shelve', description });
  },
);
