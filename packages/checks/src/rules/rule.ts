import fs from 'node:fs';
import {
  type Doclet,
  type FileIndex,
  type Param,
  type Property,
  type TagRegistry,
  type TypeReader,
  namepathSteps,
  piecesOf,
  sourcePathOf,
  withoutTypeArguments,
} from '@docweave/doclets';
import type { Dependencies } from '../dependencies.js';
import { isKnownType } from '../known-types.js';

/** Something wrong with a doclet. `at` is the text in its comment to point to. */
export interface Finding {
  message: string;
  at: string;
  /** The parts of the comment that hold `at`. A pattern's group ends its match. */
  within?: RegExp;
  /** What the findings that one edit would mend have in common. */
  cause?: string;
  meant?: string;
  advice: string;
}

/** What the rules look things up in. */
export interface Knowledge {
  /** Every doclet, commented or not. */
  index: FileIndex;
  dependencies: Dependencies;
  guides: ReadonlySet<string>;
  tags: TagRegistry;
  allowedTags: ReadonlySet<string>;
  types: TypeReader;
  /** The documented name that is nearest to one that was not found. */
  nearest(name: string): string | undefined;
}

/** A `{type}`, for the patterns that find a tag in its comment. */
export const BRACES = String.raw`\{(?:[^{}]|\{(?:[^{}]|\{[^{}]*\})*\})*\}`;

export type Rule = (doclet: Doclet, knowledge: Knowledge) => Finding[];

export const valuesOf = ({
  params = [],
  properties = [],
  returns = [],
  yields = [],
  exceptions = [],
  isEnum,
}: Doclet): Param[] => [...params, ...(isEnum ? [] : properties), ...returns, ...yields, ...exceptions];

/** A doclet and the members of its types, which have comments of their own. */
export const commentedIn = (doclet: Doclet): Property[] => [
  doclet,
  ...piecesOf({ ...doclet, inheritedProperties: undefined }),
];

/** Whether a name is a built-in, or comes from a file or package that is not being documented. */
export function isExternal(name: string, doclet: Doclet, { index, dependencies }: Knowledge): boolean {
  const steps = namepathSteps(withoutTypeArguments(name));
  const [first = '', second = ''] = steps;
  const file = index.graph.file(sourcePathOf(doclet) ?? '', doclet.meta?.range?.[0]);
  const [, specifier, member = ''] = /^import\(\s*['"]([^'"]*)['"]\s*\)\.?([\w$]*)/.exec(name) ?? [];
  const imported = specifier === undefined ? file?.imports.get(first) : { specifier, name: member };
  if (!imported || !file) return isKnownType(steps);
  if (dependencies.leadsOut(imported.name === '*' ? { ...imported, name: second.slice(1) } : imported, file))
    return true;
  // TypeScript takes a script's types from the declarations beside it.
  const source = index.graph.locate(imported.specifier, file)?.path ?? '';
  return /\.[cm]?js$/.test(source) && fs.existsSync(source.replace(/\.([cm]?)js$/, '.d.$1ts'));
}
