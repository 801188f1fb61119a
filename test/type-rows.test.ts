import fs from 'node:fs';
import path from 'node:path';
import { docweave } from './support/project.js';

const KILN = {
  'package.json': { name: 'kiln', version: '1.0.0', exports: './index.ts' },
  'index.ts': `
    /** See {@link Firing.fan.speed}, {@link Oven.door.hinge}, {@link Outcome.reason} and {@link bake.plan.minutes}. */
    export type Firing = Base & {
      /** The fan. */
      fan?: {
        /**
         * Turns per minute.
         * @deprecated Use gears.
         * @example spin(900)
         */
        speed: number;
        /** @internal */
        secretKnob: number;
      };
    };
    type Base = { id: string };
    export interface Oven { door: { /** Which side. */ hinge: string } }
    export type Outcome =
      /** It went well. */
      | { ok: true; /** When. */ at: number }
      | { ok: false; /** Why not. */ reason: string; /** When not. */ at: number };
    /** @param plan.minutes - At least ten. */
    export function bake(plan: { /** In the oven. */ minutes: number }): Promise<{ /** How dark. */ crust: number }>;
    export function bake(plan: { /** Or overnight. */ minutes: 'all' }, slowly: true): void;
    /** Bakes.
    @param plan - What to do. */
    export function bake(plan: unknown) {}
    export class Jug { constructor(of: { /** In litres. */ size: number }); constructor(); constructor(of?: unknown) {} }
    export const kit = { tools: { /** Cuts. */ wire: make() as { /** In metres. */ length: number } } };
    /** Holds soup. */
    export class Pot { /** @deprecated Use a wheel. */ constructor() {} }`,
};

describe.each(['default', 'markdown', 'haruki', 'jsplate'])('the %s template', (template) => {
  let pages;
  let text;
  const idsOf = (page) => [...page.matchAll(/ (?:id|name)="([^"]*)"/g)].map(([, id]) => id);
  beforeAll(() => {
    const run = docweave(KILN, ['-t', template]);
    const names = fs
      .readdirSync(path.join(run.dir, 'out'))
      .filter((name) => /^(module-.*|index)\.(html|md)$/.test(name));
    pages = new Map(names.map((name) => [name, run.read(name)]));
    text = names.map(run.text).join(' ');
  });

  test('shows every comment inside a type', () => {
    const said = [
      'Turns per minute.',
      'Use gears.',
      'spin(900)',
      'Which side.',
      'It went well.',
      'Why not.',
      'In litres.',
      'In metres.',
    ];
    for (const words of [...said, 'At least ten.', 'In the oven.', 'Or overnight.', 'How dark.', 'Use a wheel.'])
      expect(text).toContain(words);
    expect(text).not.toContain('secretKnob');
  });

  test('leaves out of a signature what its rows spell out', () => {
    expect(text).toContain('type Firing = Base & { … }');
    expect(text).toContain('type Outcome = { ok: true; … } | { ok: false; … }');
    expect(text).toContain('bake(plan: { … }): Promise');
  });

  test('links to rows, whose ids are unique', () => {
    const [name, page] = [...pages].find(
      ([, content]) => /See.*Firing\.fan\.speed/.test(content) && idsOf(content).some((id) => id.endsWith('fan.speed')),
    );
    const links = [...page.matchAll(/(?:href="|\]\()([^"#)]*)#([^")]*(?:speed|hinge|reason|minutes))[")]/g)];
    expect(new Set(links.map(([, , id]) => id.split('.').at(-1))).size).toBe(4);
    for (const [, file, id] of links) expect(idsOf(pages.get(file || name))).toContain(decodeURIComponent(id));
    for (const ids of [...pages.values()].map(idsOf)) expect(ids).toEqual([...new Set(ids)]);
  });
});
