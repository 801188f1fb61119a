// Which declarations of a file the syntax does not tell in full. This depends on the file alone.
import { type Doclet, OPTIONS_NAME, type Param, type ParsedFile, isOuterParam } from '@docweave/doclets';
import { isComponentFile, isDeclarationFile } from '@docweave/files';
import type { ParamQuestion, Question } from './protocol.js';

/** A question, and the doclet that it is about. */
export interface Asked {
  doclet: Doclet;
  question: Question;
}

const OPERATORS = /\b(keyof|typeof|extends)\b|[\w>)\]]\[[^\]]|\$\{/;
/** Such as `Promise<Pot>`, which is no more than it says. */
const CONTAINER = /^(Readonly)?(Array|Promise|Record|Map|Set|Iterable|Partial)\.?</;
const WRITTEN_VALUE = /Function|Class|Literal|^ArrayExpression$|^TS(?!As|Satisfies|NonNull|Instantiation)/;

const textOf = ({ type }: Param): string => type?.expression ?? type?.names?.join('|') ?? '';
const isFunction = (text: string): boolean => /^(function|Function)\b|^[<(].*=>/s.test(text);

/** Whether a type may come to literals that it does not spell out. */
function isComputed(typed: Param): boolean {
  const text = textOf(typed);
  if (text.startsWith('{') || isFunction(text) || CONTAINER.test(text)) return false;
  return OPERATORS.test(text) || text.includes('<');
}

/** Whether a doclet lacks the type of its value, or of its result. */
export function lacksType({ kind, type, returns, isEnum, overload }: Doclet): boolean {
  if (type || isEnum || overload || returns?.some((value) => value.type)) return false;
  return kind === 'function' || kind === 'member' || kind === 'constant';
}

function paramQuestions(params: readonly Param[] = [], overload?: number): ParamQuestion[] {
  return params.filter(isOuterParam).flatMap((param, position) => {
    const { name = '', type, defaultvalue } = param;
    const text = textOf(param);
    const isSpelledOut = /^(\{[^&]*\}|Object)$/.test(text) || isFunction(text);
    const isOptions = OPTIONS_NAME.test(name) || OPTIONS_NAME.test(/^[\w$.]*[\w$]/.exec(text)?.[0] ?? '');
    const wanted = {
      // Only a default gives the checker anything to go by.
      type: !type && defaultvalue !== undefined,
      resolved: OPERATORS.test(text) && isComputed(param),
      members: type !== undefined && isOptions && !isSpelledOut && !param.variable,
    };
    return Object.values(wanted).includes(true) ? { name, position, overload, ...wanted } : [];
  });
}

function aboutAlias(alias: Doclet): Partial<Question> {
  const text = textOf(alias);
  const isSpelledOut = /^(Object|object|)$/.test(text) || isFunction(text);
  const isLiterals = alias.type?.names.every((name) =>
    /^(["'`\d-]|(string|number|boolean|null|undefined)$)/.test(name),
  );
  return {
    members: !isSpelledOut && !isLiterals,
    resolved: !isSpelledOut && !alias.typeParams && (OPERATORS.test(text) || isComputed(alias)),
    properties: alias.properties?.filter(isComputed).flatMap(({ name }) => name ?? []),
  };
}

/** Whether a variable's members and calls come from its type, rather than from a literal, function or class. */
function hasComputedValue(
  { kind, scope, type, meta, spreads, isEnum, overload }: Doclet,
  isVariable: boolean,
): boolean {
  const value = meta?.code.type ?? '';
  if (scope === 'instance' || isEnum || overload || !isVariable) return false;
  if (kind === 'class') return !WRITTEN_VALUE.test(value) && value !== 'ObjectExpression';
  if (type) return !/Literal$/.test(value);
  return value === 'ObjectExpression' ? spreads !== undefined : !WRITTEN_VALUE.test(value);
}

function questionAbout(doclet: Doclet, isVariable: boolean, mayInfer: boolean): Partial<Question> {
  const { kind, augments, params, returns, constructorOverloads = [] } = doclet;
  const ofParams = [
    ...paramQuestions(params),
    ...constructorOverloads.flatMap((each, i) => paramQuestions(each.params, i)),
  ];
  const common = { params: ofParams.length ? ofParams : undefined };
  if (kind === 'typedef' || doclet.meta?.code.type === 'TSTypeAliasDeclaration')
    return { ...common, ...aboutAlias(doclet) };
  const members = /^(constant|member|function|class)$/.test(kind) && hasComputedValue(doclet, isVariable);
  if (kind === 'class' || kind === 'interface')
    return {
      ...common,
      heritage: Boolean(augments ?? doclet.implements ?? doclet.mixinCall),
      members,
      instances: members,
    };
  const isUntyped = mayInfer && lacksType(doclet);
  // The comment of a constant may describe it as the function that it holds.
  const isCalled = kind === 'function' || Boolean(params?.length || returns?.length);
  const type = isUntyped && (kind !== 'function' || members);
  return { ...common, members, type, result: isUntyped && isCalled, resolved: isComputed(doclet) };
}

/** The top-level symbols that users may come to see: exports, types, and the values that those name. */
function visibleIn(file: ParsedFile, text: string): (doclet: Doclet) => boolean {
  const exported = new Set([file, ...(file.ambientModules ?? [])].flatMap(({ exports }) => [...exports.values()]));
  const named = new Set(Array.from(text.matchAll(/(?:\b(?:typeof|extends)\s+|\.\.\.)([\w$]+)/g), ([, name]) => name));
  return ({ longname, name, kind, scope }) =>
    scope !== 'inner' || exported.has(longname) || named.has(name) || /^(class|interface|typedef)$/.test(kind);
}

/** @param showsAll - Whether private and unexported symbols are shown too. */
export function questionsAbout(file: ParsedFile, text: string, showsAll: boolean): Asked[] {
  const [first] = file.doclets;
  const queries = (file.typeQueries ?? []).flatMap((query) =>
    first ? { doclet: first, question: { name: '', query } } : [],
  );
  if (isComponentFile(file.path)) return queries;
  const owners = new Map(file.doclets.map((doclet) => [doclet.longname, doclet]));
  const isVisible = visibleIn(file, text);
  const ownerOf = ({ memberof = '' }: Doclet): Doclet | undefined => owners.get(memberof);
  function isShown(doclet: Doclet): boolean {
    const line = new Set([doclet]);
    for (const each of line) line.add(ownerOf(each) ?? each);
    return [...line].every(
      (each) =>
        each.kind === 'module' || (isVisible(each) && !each.internal && !each.ignore && each.access !== 'private'),
    );
  }
  const ofDoclets = file.doclets.flatMap((doclet) => {
    const { name, kind, meta, reexports } = doclet;
    const owner = ownerOf(doclet);
    if ((!meta?.range && kind !== 'typedef') || reexports || owner?.isEnum || !(showsAll || isShown(doclet))) return [];
    const isVariable =
      !owner || owner.kind === 'module' || owner.kind === 'namespace' || owner.longname === file.module;
    const wanted = questionAbout(doclet, isVariable, !isDeclarationFile(file.path));
    if (!Object.values(wanted).some((value) => (Array.isArray(value) ? value.length : value))) return [];
    return { doclet, question: { start: meta?.range?.[0], name, ...wanted } };
  });
  const foreign = file.reexports.flatMap(({ specifier, as }) =>
    first && as && !specifier.startsWith('.') && !file.resolved?.has(specifier)
      ? { doclet: first, question: { name: as, isReexport: true } }
      : [],
  );
  return [...ofDoclets, ...queries, ...foreign];
}

/** Generic aliases are costly to ask about, and most are a package's inner workings. */
export const isGenericAlias = ({ doclet, question }: Asked): boolean =>
  doclet.kind === 'typedef' && doclet.typeParams !== undefined && question.members === true;
