// Where an edit stops a consumer from compiling, the verdict is major. tsc compiles the consumers.
import { createRequire } from 'node:module';
import path from 'node:path';
import fc from 'fast-check';
import { docweave, folderWith } from '../../../../test/support/project.js';
import { runs } from '../../../../test/support/property.js';

const ts = createRequire(import.meta.url)('typescript');

const TYPES = [
  'string',
  '"a"',
  '"a" | "b"',
  'number',
  'string | undefined',
  'unknown',
  'string[]',
  'readonly string[]',
  '[string, string?]',
  '{ a: string }',
  '{ a?: string }',
  '{ a: string; b: number }',
  'Record<string, string>',
  'Promise<string>',
  'Promise<"a">',
  '(a: string) => void',
  '(a: "a") => void',
  '{ m(a: string): void }',
];

// In a declaration, % is the type that is edited. In a use, it is any type. $ is a name that is the place's own.
const PLACES = [
  ['export function $(a: %): void;', 'api.$(null! as (%));'],
  ['export function $(): %;', 'const r: % = api.$();'],
  ['export function $(then: (a: %) => void): void;', 'api.$((a: %) => {});'],
  ['export function $(then: () => %): void;', 'api.$(() => null! as (%));'],
  ['export function $<T extends %>(a: T): T;', 'api.$(null! as (%));'],
  ['export function $(a: 1): 1; export function $(a: %): 2;', 'const r: 2 = api.$(null! as (%));'],
  ['export interface $O { p: % } export function $(o: $O): void;', 'api.$({ p: null! as (%) });'],
  ['interface $O { p: % } export function $(): Partial<$O>;', 'const r: (%) | undefined = api.$().p;'],
  ['export class $ { p: % }', 'new api.$().p = null! as (%);'],
  ['export class $ { p: % }', 'const r: % = new api.$().p;'],
  ['export class $ { private own; m(a: %): void }', 'new api.$().m(null! as (%));'],
  ['export class $ { constructor(...all: (%)[]) }', 'new api.$(null! as (%));'],
  ['export class $B { m(): unknown } export class $ extends $B { m(): % }', 'const r: % = new api.$().m();'],
  ['export type $<T> = T extends string ? (%) : 0;', 'const r: api.$<"a"> = null! as (%);'],
  ['export const $: { p: % };', 'const r: % = api.$.p;'],
];

const type = fc.constantFrom(...TYPES);
const edit = fc.record({ place: fc.constantFrom(...PLACES), old: type, now: type });
const filled = (text, i, typeText) => text.replaceAll('$', `x${i}_`).replaceAll('%', typeText);

/** The package, and the lines of the consumer that it refuses. */
function versionOf(edits, side) {
  const root = folderWith({
    'package.json': { name: 'kiln', version: '1.0.0', exports: './index.d.ts' },
    'index.d.ts': `${edits.map((each, i) => filled(each.place[0], i, each[side])).join('\n')}\nexport {};`,
    'use.ts': `${edits.flatMap(({ place }, i) => TYPES.map((each) => `{ ${filled(place[1], i, each)} }`)).join('\n')}\nimport * as api from './index';`,
  });
  const program = ts.createProgram([path.join(root, 'use.ts')], { strict: true, types: [], lib: ['lib.es5.d.ts'] });
  const errors = program.getSemanticDiagnostics(program.getSourceFile(path.join(root, 'use.ts')));
  return { root, refused: new Set(errors.map(({ file, start }) => file.getLineAndCharacterOfPosition(start).line)) };
}

test('an edit that breaks a consumer is major', () => {
  const holds = (edits) => {
    const [old, now] = [versionOf(edits, 'old'), versionOf(edits, 'now')];
    const broken = new Set(
      [...now.refused].filter((line) => !old.refused.has(line)).map((line) => Math.floor(line / TYPES.length)),
    );
    const { changes } = JSON.parse(docweave(now.root, ['--diff', old.root, '--format', 'json']).stdout);
    const majors = new Set(changes.filter(({ bump }) => bump === 'major').map(({ name }) => Number(/\d+/.exec(name))));
    expect(broken.size).toBeGreaterThan(0);
    expect([...broken].filter((i) => !majors.has(i)).map((i) => edits[i])).toEqual([]);
    expect(changes.filter(({ unsure }) => unsure)).toEqual([]);
  };
  fc.assert(fc.property(fc.array(edit, { minLength: 150, maxLength: 150 }), holds), { ...runs(2), endOnFailure: true });
}, 600_000);
