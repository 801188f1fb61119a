import path from 'node:path';
import { type Api, TagRegistry, TypeReader, describeApi, packageView, resolveFiles } from '@docweave/doclets';
import { namesOf, parseFile } from '@docweave/parser';
import { folderWith } from '../../../../test/support/project.js';
import { compareApis } from './compare-apis.js';

function apiOf(code: string, name: string): Api {
  const root = folderWith({ [name]: code });
  const file = path.join(root, name);
  const options = { tags: new TagRegistry(), types: new TypeReader(), ...namesOf(file, root, true) };
  const files = [parseFile(file, options)];
  const entries = [{ file, specifier: 'kiln', folder: root }];
  const { doclets } = resolveFiles(files, { modules: true, isPackageView: true, entries });
  const packages = [{ name: 'kiln', entryPoints: ['module:kiln'] }];
  return describeApi(packageView(doclets, files, entries, {}).index, { root, packages });
}

/** Compares two versions that are written as one, with each edit as `«old→new»`. */
function changesOf(code: string, file = 'index.ts'): string {
  const [old, now] = ['$1', '$2'].map((side) => apiOf(code.replace(/«([^]*?)→([^]*?)»/g, side), file));
  const { changes } = compareApis(old as Api, now as Api);
  return changes.map(({ name, bump, unsure }) => `${bump}${unsure ? '?' : ''} ${name}`).join(', ');
}

const takes = 'export function f(o: O): void {}';
const returns = 'export declare function f(): O;';

test.each([
  // Spelling
  ['export function f(a: «string[]→Array<string>», b: «boolean→true | false»): void {}', ''],
  ['export function f(a: «readonly 1[]→ReadonlyArray<1>», b: «"a" | string→string»): void {}', ''],
  ['«→type H = 1 | 2;» export function f(a: «2 | 1→H»): void {}', ''],
  ['export «function f(a: 1): void {}→const f = (a: 1): void => {}»', ''],
  ['export function f<«T→U»>(a: «T→U»): «T→U» { return a }', ''],
  [`export «interface O→type O =» { a: 1; m(x: 1): void }; ${takes}`, ''],
  [`export interface O { «m(x: 1): void→m: (x: 1) => void» } ${takes}`, ''],
  ['interface «A→B» { next?: «A→B» } export declare function f(): «A→B»;', ''],
  ['export function f(a: «Record<string, 1>→{ [key: string]: 1 }»): void {}', ''],
  ['export function f(a: «{ a?: 1 }→Partial<{ a: 1 }>», b: «{ a: 1; b: 2 }→{ a: 1 } & { b: 2 }»): void {}', ''],
  ['export class P { «a: 1 = 1→get a(): 1 { return 1 } set a(v: 1) {}» }', ''],
  ['export class P { «→constructor() {}» }', ''],
  ['«→class B { m(): void {} }» export class P «{ m(): void {} }→extends B {}»', ''],
  ['export type U<T> = T extends Array<infer «A→B»> ? «A→B» : never;', ''],
  ['export function f(«a→b»: unknown): «a→b» is string { return true }', 'patch f'],
  // What stands outside a signature's list
  ['export function f(«→this: Date, »a: 1): void {}', 'major f'],
  ['export function f(this: «1→1 | 2», a: 1): void {}', 'minor f'],
  ['interface O { a: «1 | 2→1» } export class P { m(this: O): void {} }', 'major P#m'],
  ['export declare function f(o: { /** M. */ m(this: «1 | 2→1»): void }): void;', 'minor f'],
  ['export declare class P { get a(): 1; set a(v: «1 | 2 | 3→1 | 2») }', 'major P#a'],
  ['export declare class P { set a(v: «1→1 | 2»); get a(): 1 }', 'minor P#a'],
  ['export declare class P { set a(v: 1 | 2 | 3); get a(): «1→1 | 2» }', 'major P#a'],
  ['export declare function f(): { get a(): 1; set a(v: «1 | 2→1») };', 'major f'],
  ['export «→const »enum E { A }', 'major E'],
  ['export «const →»enum E { A }', 'minor E'],
  // Calls
  ['export function f(a«→?»: 1): void {}', 'minor f'],
  ['export function f(a«?→»: 1): void {}', 'major f'],
  ['export function f(a: 1«, b?: 1→»): void {}', 'major f'],
  ['export function f(«a: 1→...a: 1[]»): void {}', 'minor f'],
  ['export function f(«...a: 1[]→a?: 1»): void {}', 'major f'],
  ['export function f(a: «1[]→readonly 1[]»): void {}', 'minor f'],
  ['export declare function f(): «1[]→readonly 1[]»;', 'major f'],
  ['export declare function f(): Promise<«1 | 2→1»>;', 'minor f'],
  ['export declare function f(): «void→Promise<void>»;', 'major f'],
  ['export declare function f(): «string→any»;', 'minor f'],
  ['export declare function f(): «any→unknown»;', 'major f'],
  ['export function f(a: «any→string»): void {}', 'major f'],
  ['export declare function f(): [1«→, 2»];', 'major f'],
  ['export function f(then: (a: 1«→ | 2») => void): void {}', 'major f'],
  ['export function f(then: (a: 1«→, b: 2») => void): void {}', 'minor f'],
  ['export function f(then: () => 1«→ | 2»): void {}', 'minor f'],
  ['export function f<T«→ extends string»>(a: T): void {}', 'major f'],
  ['export function f<T« extends string→»>(a: T): void {}', 'minor f'],
  ['export declare function f«(a: string): string→<T extends string>(a: T): T»;', 'minor f'],
  ['export function f(a: 1): 1; «→export function f(a: 2): 2;» export function f(a: any) { return a }', 'minor f'],
  ['export function f(a: 1): 1; «export function f(a: 2): 2;→» export function f(a: any) { return a }', 'major f'],
  [
    '«→export function f(a: 1 | 2): 2;» export function f(a: number): 1; export function f(a: any) { return a }',
    'major f',
  ],
  // Taken, returned or both
  [`export interface O { a: 1; «→b: 1» } ${returns}`, 'minor O#b'],
  [`export interface O { a: 1; «→b: 1» } ${takes}`, 'major O#b'],
  ['export interface O { a: 1; «→b: 1» }', 'major O#b'],
  [`export interface O { a: 1«→ | 2» } ${takes}`, 'minor O#a'],
  [`export interface O { a: 1«→ | 2» } ${returns}`, 'major O#a'],
  [`export type O = { a«→?»: 1 }; ${returns}`, 'major O#a'],
  [`export type O = 'a'«→ | 'b'»; ${takes}`, 'minor O'],
  [`export type O = 'a'«→ | 'b'»; ${returns}`, 'major O'],
  [
    'export interface O { a: 1; «→b: 1» } type L<T> = (e: T) => void; export function on(l: L<O>): void {}',
    'minor O#b',
  ],
  ['export interface O { a: 1; «→b?: 1» } export function f(o: Required<O>): void {}', 'major f, minor O#b'],
  [`interface B { a: 1; «→b: 1» } export interface O extends B {} ${takes}`, 'major O'],
  ['export function f(o: { a: 1; «b?: 1→» }): void {}', 'major f'],
  ['export interface B<T> { a: T } export declare function f(): B<1«→ | 2»>;', 'major f'],
  ['export interface B«→<T = 1>» { a: «1→T» } export declare function f(): B;', 'minor B'],
  ['export type U<T> = T extends «1→2» ? 1 : 2;', 'major U'],
  // Classes, enums and exports
  ['export class P { «m(): void {}→» } export class Q extends P {} export class R extends Q {}', 'major P#m'],
  ['export class P { «→protected» m(): void {} }', 'major P#m'],
  ['export class P { «→private» m(): void {} }', 'major P#m'],
  ['export class P { «→private» constructor() {} }', 'major P'],
  ['export class P { «→static» m(): void {} }', 'major P#m, minor P.m'],
  ['export class P { «→m(): void {}» } export function f(p: P): void {}', 'minor P#m'],
  ['export «→abstract» class P {}', 'major P'],
  ['export abstract class P { «→abstract m(): void» }', 'major P#m'],
  ['export class P { m(): void {} } export class Q «extends P→» {}', 'major Q'],
  ['export class Q «extends Error→» {}', 'major Q'],
  ['export class P {} export class Q extends P { #own = 1 } export function f(a: «Q→P»): void {}', 'minor f'],
  ['export class P {} export class Q extends P { q = 1 } export declare function f(): «Q→P»;', 'major f'],
  ['export class P {} export class Q extends P {} export declare function f(): «Q→P»;', ''],
  ['class P {} export «→type» { P }', 'major P'],
  ['export «class→interface» P {}', 'major P'],
  ['export enum E { A, «→B» }', 'minor E.B'],
  ['export class P { constructor(«→a: 1») {} } export class Q extends P {}', 'major P'],
  ['enum E { A, «B→» } export function f(e: E): void {}', 'major f'],
  ['export enum E { A = «1→2» }', 'major E.A'],
  ['export namespace N { export const a = 1; «export const b = 1;→» }', 'major N.b'],
  ['export default function «a→b»(«→x: 1»): void {}', 'major default'],
  ['export function f(«→x: 1»): void {} export { f as g }', 'major f'],
  ['/** @beta */ export class P { «m(): void {}→» }', 'minor P#m'],
  ['«→/** @beta */» export function f(«→x: 1»): void {}', 'major f'],
  ['export class P { «→/** @deprecated */» m(): void {} }', 'minor P#m'],
])('%s', (code, expected) => {
  expect(changesOf(code)).toBe(expected);
});

test.each([
  ['/** @param {«Array.<String>→string[]»} a\n@param {«?number→number | null»} b */ export function f(a, b) {}', ''],
  ['/** @param {«function(string=): *→(a?: string) => any»} a */ export function f(a) {}', ''],
  ['/** @param {«Object.<string, 1>→Record<string, 1>»} a */ export function f(a) {}', ''],
  ['/** «@param {Object} o\n@param {1} [o.a]→@param {{ a?: 1 }} o» */ export function f(o) {}', ''],
  ['/** @param {Object} o\n@param {1} «[o.a]→o.a» */ export function f(o) {}', 'major f'],
  ['/** @returns {«→?»number} */ export function f() {}', 'major f'],
  ['export function f(a«→, b»«→ = 1») {}', 'minor f'],
])('in JavaScript: %s', (code, expected) => {
  expect(changesOf(code, 'index.js')).toBe(expected);
});
