import { takeType } from '@docweave/doclets';
import type { Runtime } from '../../runtime.js';
import { splitName } from '../name.js';
import { cast } from '../values.js';
import { extractInlineTag } from './inline.js';

/** A type as the catharsis library parses it. */
export interface ParsedType {
  type: string;
  name?: string;
  elements?: ParsedType[];
  expression?: ParsedType;
  applications?: ParsedType[];
  optional?: boolean;
  nullable?: boolean;
  repeatable?: boolean;
}

export interface Catharsis {
  parse(expression: string, options: object): ParsedType;
  stringify(type: ParsedType, options?: object): string;
}

/** What `jsdoc/tag/type` makes of a tag's text. */
export interface TagInfo {
  name?: string;
  text?: string;
  typeExpression?: string;
  type?: string[];
  parsedType?: ParsedType;
  optional?: boolean;
  nullable?: boolean;
  variable?: boolean;
  defaultvalue?: unknown;
}

/** `jsdoc/tag/type`. */
export interface TypeModule {
  parse(text: unknown, canHaveName?: boolean, canHaveType?: boolean): TagInfo;
  /** Whether a plugin has put its own function in place of `parse`. */
  readonly isWrapped: boolean;
}

const FIXED_NAMES: Readonly<Record<string, string>> = {
  AllLiteral: '*',
  FunctionType: 'function',
  NullLiteral: 'null',
  RecordType: 'Object',
  UndefinedLiteral: 'undefined',
  UnknownLiteral: '?',
};

function namesOf(parsed: ParsedType, catharsis: Catharsis): string[] {
  if (parsed.elements) return parsed.elements.flatMap((element) => namesOf(element, catharsis));
  return [FIXED_NAMES[parsed.type] ?? parsed.name ?? catharsis.stringify(parsed)];
}

function readName(written: string): TagInfo {
  const optional = /^\[.+\]$/s.test(written);
  const inner = written.replace(/^\[|\]$/g, '').trim();
  const [, name = inner, fallback] = /^(.+?)\s*=\s*(.+)$/.exec(inner) ?? [];
  return { name, ...(optional && { optional }), ...(fallback && { defaultvalue: cast(fallback) }) };
}

function readType(expression: string, catharsis: Catharsis): TagInfo {
  let parsedType: ParsedType;
  try {
    parsedType = catharsis.parse(expression, { jsdoc: true, useCache: false });
  } catch (cause) {
    throw new Error(`Invalid type expression "${expression}": ${(cause as Error).message}`, { cause });
  }
  const { optional, nullable, repeatable: variable, ...bare } = parsedType;
  const modifiers = Object.entries({ optional, nullable, variable }).filter(([, value]) => typeof value === 'boolean');
  return { type: namesOf(bare, catharsis), parsedType, ...Object.fromEntries(modifiers) };
}

/** Makes `jsdoc/tag/type`. It reads types with JSDoc's library and throws where that does: wrappers count on it. */
export function createTypeModule({ require }: Runtime): TypeModule {
  function parse(written: unknown, canHaveName = false, canHaveType = false): TagInfo {
    const whole = typeof written === 'string' ? written : '';
    const { type = '', rest } = canHaveType ? takeType(whole) : { rest: whole };
    const { name, description } = canHaveName ? splitName(rest) : { name: '', description: rest };
    const inline = canHaveType ? extractInlineTag(description, 'type') : undefined;
    const typeExpression = inline?.tags[0]?.text ?? type;
    return {
      ...readName(name),
      typeExpression,
      text: inline?.newString ?? description,
      type: [],
      ...(typeExpression && readType(typeExpression, require<Catharsis>('catharsis'))),
    };
  }
  const exports = { parse } as TypeModule;
  return Object.defineProperty(exports, 'isWrapped', { get: () => exports.parse !== parse });
}
