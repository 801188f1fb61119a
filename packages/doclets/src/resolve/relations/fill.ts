import type { Doclet, Param } from '../../doclet.js';
import { isTypeScript } from '../../structure/language.js';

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

/** What TypeScript's syntax says of every member, if only by leaving it out. */
const MODIFIERS = [
  'readonly',
  'optional',
  'access',
  'async',
  'generator',
  'virtual',
  'accessor',
  'typeParams',
] as const;

const isDeclaredInTypeScript = (doclet: Doclet): boolean =>
  doclet.scope !== undefined && doclet.kind !== 'class' && doclet.meta?.range !== undefined && isTypeScript(doclet);

/** The fields that a member's own code decides. */
function ownFields(doclet: Doclet): readonly string[] {
  if (isDeclaredInTypeScript(doclet)) return MODIFIERS;
  return doclet.comment === '' && doclet.kind === 'function' ? ['async', 'generator'] : [];
}

/** Makes the copy that stands in for an uncommented member agree with that member's code. */
export function keepOwnCode(copy: Doclet, declared: readonly Doclet[]): Doclet {
  const own = declared.find(({ undocumented }) => undocumented);
  if (!own || !isDeclaredInTypeScript(own)) return copy;
  for (const field of MODIFIERS)
    if (own[field] === undefined) Reflect.deleteProperty(copy, field);
    else Object.assign(copy, { [field]: own[field] });
  if (own.type) copy.type = own.type;
  if (own.overload || copy.overload) return copy;
  if (own.params) copy.params = describedList(own.params, copy.params ?? []);
  if (own.returns) copy.returns = describedList(own.returns, copy.returns ?? []);
  return copy;
}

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

/** Like `filledList`, where the code has the last word on which values there are and which may be left out. */
function describedList(own: Param[], given: Param[]): Param[] {
  return own.length
    ? filledList(
        own,
        given.map(({ optional, variable, spread, defaultvalue, ...said }) => said),
      )
    : own;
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
  const decided = ownFields(doclet);
  for (const field of FILLED)
    if (doclet[field] === undefined && !decided.includes(field) && source[field] !== undefined)
      Object.assign(doclet, { [field]: source[field] });
  if (source.params?.length)
    doclet.params =
      doclet.params && isDeclaredInTypeScript(doclet)
        ? describedList(doclet.params, source.params)
        : filledList(doclet.params, source.params);
  if (source.returns?.length) doclet.returns = filledList(doclet.returns, source.returns);
  return borrowsText;
}
