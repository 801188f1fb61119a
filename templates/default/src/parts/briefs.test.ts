import { docweave } from '../../../../test/support/project.js';

const KIT = `
/** A pot. */ export class Pot<T = string> {
  /** Makes one. */ static of(): Pot {}
  /** Glazes it. Then waits. */ glaze(firstColourOfTheGlaze: string, secondColourOfTheGlaze: 'a' | 'b', coats?: number): void {}
}
export class Cup extends Pot {}
export class Shelf { constructor(pots: Pot[]) {} take(): Promise<Pot | undefined> {} }
export function isPot(value: unknown): value is Pot {}
export function each(visit: (pot: Pot) => void): void {}
export interface FireOptions {
  /** How hot. In cones.
  @defaultValue 6 */
  cone?: number;
  /** Tells of the end. */ done?(ok: boolean): void;
}
export type CoolOptions = { /** How long. */ hours: number };
export function cool(how?: Partial<CoolOptions>): void {}
/** Fires.
@example
import { each } from 'other';
const isPot = 1;
const shelf = new KIT.Shelf();
shelf.take();
fire(Pot.of(), new Shelf(), each(), isPot(), x.cool(), 'cool()', new Map()); */
export function fire(pot: Pot, options: FireOptions): void {}`;

let run;
beforeAll(() => {
  run = docweave({ 'package.json': { name: 'kit', main: 'index.ts' }, 'index.ts': KIT });
});

test('an inherited member shows its signature on one line, and its summary', () => {
  expect(run.text('module-kit.Cup.html')).toContain(
    "glaze(firstColourOfTheGlaze: string, secondColourOfTheGlaze: 'a' | 'b', coats?: number): void Glazes it.",
  );
  expect(run.text('module-kit.Cup.html')).not.toContain('Then waits');
});

test('a type lists what returns and accepts it, but no guard, callback or member of its own', () => {
  expect(run.text('module-kit.Pot.html')).toMatch(/Returned by ?Shelf#take ?Accepted by ?new Shelf, fire [A-Z]/);
});

test('an options parameter shows its properties, and other parameters do not', () => {
  expect(run.text('module-kit.fire.html')).toMatch(
    /2 properties of FireOptions ?cone\?: number = 6 How hot\. ?done\?\(ok: boolean\): void Tells of the end\./,
  );
  expect(run.text('module-kit.fire.html')).not.toContain('Glazes');
  expect(run.text('module-kit.cool.html')).toContain('hours: number How long.');
});

test('an example links the names that are the library’s', () => {
  const [example] = /<figure>[^]*<\/figure>/.exec(run.read('module-kit.fire.html'));
  expect(Array.from(example.matchAll(/href="module-kit\.([^"]*)"/g), ([, url]) => url)).toEqual([
    'Shelf.html',
    'Shelf.html#take',
    'Pot.html',
    'Pot.html#.of',
    'Shelf.html',
  ]);
});

test('a workspace lists its packages before its README', () => {
  const member = (name) => ({
    [`packages/${name}/package.json`]: { name, main: 'index.js' },
    [`packages/${name}/index.js`]: '/** A. */ export const a = 1;',
  });
  const home = docweave({
    'package.json': { name: 'studio', private: true, workspaces: ['packages/*'] },
    'README.md': '# Studio\nWelcome.\n## Use',
    ...member('clay'),
    ...member('wheel'),
  }).read('index.html');
  expect(home).toMatch(/<h1>[^]*id="section-packages"[^]*>wheel<[^]*<h2 id="studio">[^]*Welcome[^]*id="use"/);
});
