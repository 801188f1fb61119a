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
}

/** Reads types, each distinct text once: a code base repeats a few types thousands of times. */
export class TypeReader {
  readonly #readings = new Map<string, Reading>();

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
    const text = names.map((name) => (names.length > 1 && name.includes('=>') ? `(${name})` : name)).join('|');
    return expression && this.#parse(expression).names.join('|') === names.join('|') ? expression : text;
  }

  /** A type in TypeScript's spelling, as tokens to link and highlight. */
  tokens(text: string, nullable = false): TypeToken[] {
    const { node } = this.#parse(text);
    return node ? typescriptTokens(nullable ? { ...node, nullable } : node) : [{ kind: 'punctuation', text }];
  }
}
