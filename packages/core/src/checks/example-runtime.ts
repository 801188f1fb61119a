// Loaded into an example's process before the example. It puts the documented file's symbols in scope.
import fs from 'node:fs';
import { inspect, isDeepStrictEqual } from 'node:util';
import vm from 'node:vm';

const { url, name } = JSON.parse(process.env.DOCWEAVE_SUBJECT ?? '{}') as { url: string; name: string };
const source = fs.readFileSync(new URL(url), 'utf8');
const define = (key: string, value: unknown): boolean =>
  Reflect.defineProperty(globalThis, key, { value, writable: true, configurable: true });

if (/\b(exports?|import|require)\b/.test(source.replace(/\/\*[^]*?\*\//g, ''))) {
  const { default: single, ...named } = (await import(url)) as Record<string, unknown>;
  const members = Object.entries(typeof single === 'object' && single !== null ? single : {});
  for (const [key, value] of [...members, ...Object.entries(named)]) define(key, value);
  for (const key of [name, (single as { name?: unknown } | undefined)?.name])
    if (typeof key === 'string' && !(key in named) && !members.some(([member]) => member === key)) define(key, single);
} else vm.runInThisContext(source, { filename: url });

/** The expectation is a JavaScript value, or else the text that the value prints as. */
define('docweaveExpect', (actual: unknown, written: string, evaluate: () => unknown): void => {
  const shown = inspect(actual, { breakLength: Infinity, compact: true });
  let expected: unknown = Symbol('not a value');
  try {
    expected = evaluate();
  } catch {
    if (written === shown || written === String(actual)) return;
  }
  if (!isDeepStrictEqual(actual, expected)) throw new Error(`expected ${written} but got ${shown}`);
});
