import type { DocletType, Param } from '../doclet.js';
import { jsdocNames, losesDetail } from './jsdoc-spelling.js';
import { parseType } from './parse-type.js';
import type { TypeNode, TypeToken } from './type-node.js';
import { TypeSyntaxError } from './type-scanner.js';
import { typescriptTokens } from './typescript-spelling.js';

interface Reading {
  node?: TypeNode;
  names: string[];
  error?: string;
  tokens?: TypeToken[];
}

/** A watch could otherwise keep one list alive, and growing, from build to build. */
const MOST_SHARED = 100_000;

let shared: WeakRef<Map<string, Reading>> | undefined;

/** Each stage of a build reads the same types, and a reading depends on its text alone. So living readers share theirs. */
function sharedReadings(): Map<string, Reading> {
  const known = shared?.deref();
  if (known && known.size < MOST_SHARED) return known;
  const readings = new Map<string, Reading>();
  shared = new WeakRef(readings);
  return readings;
}

const isSame = (a: readonly string[], b: readonly string[]): boolean =>
  a.length === b.length && a.every((name, i) => name === b[i]);

/** Reads types, each distinct text once: a code base repeats a few types thousands of times. */
export class TypeReader {
  readonly #readings = sharedReadings();

  #parse(text: string): Reading {
    let reading = this.#readings.get(text);
    if (!reading) {
      try {
        const node = parseType(text);
        reading = { node, names: jsdocNames(node) };
      } catch (error) {
        if (!(error instanceof TypeSyntaxError)) throw error;
        reading = { names: [text.replace(/\s+/g, ' ')], error: error.message };
      }
      this.#readings.set(text, reading);
    }
    return reading;
  }

  /** The type and its modifiers. A type that cannot be parsed is kept as written, with the reason. */
  read(text: string): { param: Param; error?: string } {
    const { node, names, error } = this.#parse(text);
    const param: Param = {
      type:
        node && losesDetail(node) && text !== names[0]
          ? { names: [...names], expression: text }
          : { names: [...names] },
    };
    if (node?.optional) param.optional = true;
    if (node?.nullable !== undefined) param.nullable = node.nullable;
    if (node?.variable) param.variable = true;
    return { param, error };
  }

  /** The parsed type, which is shared and must not be changed. */
  tree(text: string): TypeNode | undefined {
    return this.#parse(text).node;
  }

  /** The fullest text of a type. `expression` counts only while it agrees with `names`, which plugins may change. */
  textOf({ names, expression }: DocletType): string {
    if (expression && isSame(this.#parse(expression).names, names)) return expression;
    if (names.length === 1) return names[0] ?? '';
    return names.map((name) => (name.includes('=>') ? `(${name})` : name)).join('|');
  }

  /** A type in TypeScript's spelling, as tokens to link and highlight. */
  tokens(text: string, nullable = false): TypeToken[] {
    const reading = this.#parse(text);
    const { node } = reading;
    if (!node) return [{ kind: 'punctuation', text }];
    return nullable ? typescriptTokens({ ...node, nullable }) : (reading.tokens ??= typescriptTokens(node)).slice();
  }
}
