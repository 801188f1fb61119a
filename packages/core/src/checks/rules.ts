import fs from 'node:fs';
import { suggest } from '@docweave/config/internal';
import {
  CONTAINER_KINDS,
  type GrowingIndex,
  type TagRegistry,
  type TypeReader,
  namepathSteps,
  replaceInlineTags,
  sourcePathOf,
  withoutTypeArguments,
} from '@docweave/doclets/internal';
import type { Doclet, Param } from '@docweave/doclets';
import { isKnownType } from './known-types.js';

/** Something wrong with a doclet. `at` is the text in its comment to point to. */
export interface Finding {
  message: string;
  at: string;
  meant?: string;
  advice: string;
}

/** What the rules look things up in. */
export interface Knowledge {
  /** Every doclet, commented or not. */
  index: GrowingIndex;
  guides: ReadonlySet<string>;
  tags: TagRegistry;
  allowedTags: ReadonlySet<string>;
  types: TypeReader;
  /** The documented name that is nearest to one that was not found. */
  nearest(name: string): string | undefined;
}

type Rule = (doclet: Doclet, knowledge: Knowledge) => Finding[];

const valuesOf = ({
  params = [],
  properties = [],
  returns = [],
  yields = [],
  exceptions = [],
  isEnum,
}: Doclet): Param[] => [...params, ...(isEnum ? [] : properties), ...returns, ...yields, ...exceptions];

/** Whether a name is a built-in, or comes from a file or package that is not being documented. */
function isExternal(name: string, doclet: Doclet, { index }: Knowledge): boolean {
  const steps = namepathSteps(withoutTypeArguments(name));
  const file = index.graph.file(sourcePathOf(doclet) ?? '');
  const specifier = /^import\(\s*['"]([^'"]*)/.exec(name)?.[1] ?? file?.imports.get(steps[0] ?? '')?.specifier;
  if (specifier === undefined || !file) return isKnownType(steps);
  const source = index.graph.locate(specifier, file)?.path;
  // TypeScript takes a script's types from the declarations beside it.
  return !source || (/\.[cm]?js$/.test(source) && fs.existsSync(source.replace(/\.([cm]?)js$/, '.d.$1ts')));
}

const deadLink: Rule = (doclet, knowledge) => {
  const { index, guides, nearest } = knowledge;
  const findings: Finding[] = [];
  const guide = (name: string): void => {
    if (!guides.has(name))
      findings.push({
        message: `There is no tutorial named "${name}".`,
        at: name,
        meant: suggest(name, guides),
        advice: 'Correct the name, or pass the tutorials with -u.',
      });
  };
  const symbol = (name: string): void => {
    if (
      /^<?(?:[a-z+]+:\/\/|mailto:|\.{0,2}\/)/i.test(name) ||
      index.resolve(name, doclet) ||
      [...(doclet.params ?? []), ...(doclet.typeParams ?? [])].some((param) => param.name === name) ||
      isExternal(name, doclet, knowledge)
    )
      return;
    findings.push({
      message: `The link to ${name} leads nowhere.`,
      at: name,
      meant: nearest(name),
      advice: 'Correct the name, or remove the link.',
    });
  };
  const texts = [
    doclet.description,
    doclet.classdesc,
    doclet.summary,
    doclet.remarks,
    doclet.deprecated,
    ...(doclet.see ?? []),
    ...valuesOf(doclet).map(({ description }) => description),
  ];
  for (const text of texts) {
    if (typeof text !== 'string' || !text.includes('{@')) continue;
    replaceInlineTags(text.replace(/`[^`\n]*`/g, ''), ({ tag, target }) => {
      (tag === 'tutorial' ? guide : symbol)(target);
      return '';
    });
  }
  for (const see of doclet.see ?? []) if (/^[\w$#.~:]+$/.test(see) && !/^www\.|\.$/.test(see)) symbol(see);
  for (const name of doclet.tutorials ?? []) guide(name);
  return findings;
};

const unknownType: Rule = (doclet, knowledge) => {
  const { index, types, nearest } = knowledge;
  const declared = new Set(
    [doclet, index.get(doclet.memberof ?? '')].flatMap((each) => each?.typeParams ?? []).map(({ name }) => name),
  );
  const names = [doclet, ...valuesOf(doclet)].flatMap(({ type }) => {
    const tokens = type ? types.tokens(types.textOf(type)) : [];
    // Mapped, inferred and generic function types declare names of their own, and `typeof` and `is` name values.
    for (const [i, { kind, text }] of tokens.entries()) {
      const [before, after] = [tokens[i - 1]?.text ?? '', tokens[i + 1]?.text ?? ''];
      if (
        kind === 'key' ||
        /^(infer|typeof|asserts) $/.test(before) ||
        after === ' is ' ||
        (before === '<' && tokens[i - 2]?.kind !== 'name')
      )
        declared.add(text);
    }
    return tokens.filter(({ kind }) => kind === 'name').map(({ text }) => text);
  });
  const unknown = [...new Set(names)].filter(
    (name) =>
      !declared.has(name) &&
      !index.resolve(name, doclet, true) &&
      !index.resolve(name, doclet) &&
      !isExternal(name, doclet, knowledge),
  );
  return unknown.map((name) => ({
    message: `${name} is not a known type.`,
    at: name,
    meant: nearest(name),
    advice: 'Define it with @typedef, import it with @import, or correct the name.',
  }));
};

const paramName: Rule = ({ params = [], meta, overload, longname }) => {
  const inCode = meta?.code.paramnames ?? [];
  const names = params
    .map(({ name = '' }) => name.replace(/^\.\.\./, ''))
    .filter((name) => name && !name.includes('.'));
  // A function may document `arguments`, or signatures other than its own; only a name that stands for another is wrong.
  if (overload === 'signature' || names.length > inCode.length) return [];
  const spare = inCode.filter((name) => !names.includes(name));
  return names.flatMap((name, i) => {
    if (inCode.includes(name) || spare.includes('')) return [];
    return {
      message: `${longname} has no parameter ${name}.`,
      at: name,
      meant: suggest(name, spare) ?? (spare.includes(inCode[i] ?? '') ? inCode[i] : undefined),
      advice: `Its parameters are ${inCode.join(', ')}.`,
    };
  });
};

const unknownTag: Rule = (doclet, { tags, allowedTags }) =>
  (doclet.tags ?? [])
    .filter(({ title }) => !tags.find(title) && !allowedTags.has(title) && title !== 'packagedocumentation')
    .map(({ originalTitle }) => ({
      message: `@${originalTitle} is not a known tag.`,
      at: `@${originalTitle}`,
      meant: suggest(originalTitle, tags.titles()),
      advice: 'List it in tags.allowUnknownTags if it is yours.',
    }));

const duplicateLongname: Rule = (doclet, { index }) => {
  const { longname, kind, overload, meta } = doclet;
  if (overload || kind === 'module' || kind === 'file' || kind === 'namespace' || /<anonymous>/.test(longname))
    return [];
  const first = index
    .all(longname)
    .find((other) => other.comment && !other.undocumented && !other.inherited && !other.mixed && other.kind === kind);
  const isSignature =
    sourcePathOf(first ?? doclet) === sourcePathOf(doclet) &&
    (first?.meta?.lineno === meta?.lineno || (kind === 'function' && !meta?.range));
  return !first || first === doclet || isSignature
    ? []
    : [
        {
          message: `${longname} is also documented at ${first.meta?.filename}:${first.meta?.lineno}.`,
          at: '/**',
          advice: 'Remove one comment, or tell them apart with @memberof, @module or @variation.',
        },
      ];
};

const missingParent: Rule = (doclet, knowledge) => {
  const { index, nearest } = knowledge;
  const tagged =
    /@memberof\b/i.test(doclet.comment ?? '') && doclet.memberof && index.members(doclet.memberof)[0]
      ? [doclet.memberof]
      : [];
  const named = [
    ...(doclet.augments ?? []),
    ...(CONTAINER_KINDS.has(doclet.kind) ? [...(doclet.implements ?? []), ...(doclet.mixes ?? [])] : []),
  ];
  const missing = [...tagged, ...named].filter(
    (name) => !index.resolve(name, doclet) && !isExternal(name, doclet, knowledge) && doclet.comment?.includes(name),
  );
  return missing.map((name) => ({
    message: `${name}, a parent of ${doclet.name}, does not exist.`,
    at: name,
    meant: nearest(name),
    advice: 'Document it, or correct the name.',
  }));
};

/** The rules of `--check`, by code. */
export const RULES: Readonly<Record<string, Rule>> = {
  'dead-link': deadLink,
  'unknown-type': unknownType,
  'param-name': paramName,
  'unknown-tag': unknownTag,
  'duplicate-longname': duplicateLongname,
  'missing-parent': missingParent,
};
