import type { Doclet, Param } from '../doclet.js';

const FILLED = [
  'description',
  'summary',
  'remarks',
  'type',
  'nullable',
  'defaultvalue',
  'readonly',
  'access',
  'async',
  'generator',
  'since',
  'version',
  'deprecated',
  'examples',
  'see',
  'fires',
  'listens',
  'exceptions',
  'yields',
  'properties',
  'typeParams',
  'tags',
] as const;

/** Whether a member leaves its documentation, or part of it, to the member it replaces. */
export function defers(doclet: Doclet): boolean {
  return doclet.inheritdoc !== undefined || doclet.override === true || doclet.comment === '';
}

function filledList(own: Param[] | undefined, given: Param[]): Param[] {
  if (!own?.length) return given;
  return own.map((param, i) => ({
    ...(given.find(({ name }) => name === param.name) ?? (given.length === own.length ? given[i] : undefined)),
    ...param,
  }));
}

/** Gives a doclet what its own comment leaves out. Says whether the description came from `source`. */
export function fillFrom(doclet: Doclet, source: Doclet): boolean {
  // `@inheritdoc` asks for the parent's description, so text beside it becomes a remark.
  if (
    doclet.inheritdoc !== undefined &&
    source.description &&
    doclet.kind !== 'class' &&
    doclet.description !== source.description
  ) {
    const own = doclet.description ?? doclet.inheritdoc;
    if (own) doclet.remarks ??= own;
    delete doclet.description;
  }
  const borrowsText = doclet.description === undefined;
  for (const field of FILLED)
    if (doclet[field] === undefined && source[field] !== undefined) Object.assign(doclet, { [field]: source[field] });
  if (source.params?.length) doclet.params = filledList(doclet.params, source.params);
  if (source.returns?.length) doclet.returns = filledList(doclet.returns, source.returns);
  return borrowsText;
}
