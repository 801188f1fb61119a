import { replaceInlineTags } from '../../comment/inline-tags.js';
import { isTypeScriptFile } from '../../comment/tsdoc-syntax.js';
import type { DocletIndex } from '../../doclet-index.js';
import type { Doclet, Param, Property } from '../../doclet.js';
import { type LinkTarget, resolveLink } from '../../link-target.js';
import { piecesOf } from '../../pieces.js';
import type { Pass } from '../pass.js';

const LONGEST_CHAIN = 100;
const KINDS: Readonly<Record<string, string>> = { type: 'typedef', variable: 'constant', var: 'constant' };

/** What a comment is on: a symbol, or a member of a type. `symbol` is where its names are looked up. */
interface Commented {
  subject: Property & Partial<Pick<Doclet, 'kind'>>;
  symbol: Doclet;
}

const textOf = ({ classdesc, description }: Property): string | undefined => classdesc ?? description;

/** Of the declarations that share a name, the one that the selector picks, or else one that says something. */
function pick(index: DocletIndex, { longname, selector = '' }: LinkTarget, heir: Property): Doclet | undefined {
  const all = index.all(longname);
  const signatures = all.filter(({ overload }) => overload !== 'implementation');
  const others = all.filter((doclet) => doclet !== heir);
  return (
    (/^\d+$/.test(selector) ? signatures[Number(selector) - 1] : undefined) ??
    others.find(({ label, kind }) => label === selector || kind === (KINDS[selector] ?? selector)) ??
    others.find((doclet) => textOf(doclet) ?? doclet.inheritsDocFrom) ??
    others.find(({ undocumented }) => !undocumented)
  );
}

/** Text keeps the meaning of its links when it is shown under another symbol. */
export function movedText(index: DocletIndex, text: string, source: Doclet, heir: Doclet): string {
  if (!text.includes('{@')) return text;
  return replaceInlineTags(text, ({ tag, target, label }, written) => {
    const meant = tag === 'tutorial' ? undefined : index.resolve(target, source);
    return meant && meant !== index.resolve(target, heir) ? `{@${tag} ${meant} ${label ?? target}}` : written;
  });
}

/** Each value keeps its name and type, and takes the words of its namesake, or else of the one in its place. */
function described<T extends Pick<Param, 'name' | 'description'>>(
  own: T[],
  given: T[],
  move: (text: string) => string,
): T[] {
  const isSpare = (value: T | undefined): boolean => !own.some(({ name }) => name === value?.name);
  return own.map((value, i) => {
    const match = given.find(({ name }) => name === value.name) ?? (isSpare(given[i]) ? given[i] : undefined);
    return match?.description && !value.description ? { ...value, description: move(match.description) } : value;
  });
}

function copyText(index: DocletIndex, from: Commented, to: Commented, selector: string | undefined): void {
  const [source, heir] = [from.subject, to.subject];
  const move = (text: string): string => movedText(index, text, from.symbol, to.symbol);
  const field = heir.kind === 'class' && selector !== 'constructor' ? 'classdesc' : 'description';
  const text = selector === 'constructor' ? source.description : textOf(source);
  if (text) heir[field] = heir[field] ? `${move(text)}\n\n${heir[field]}` : move(text);
  if (source.summary) heir.summary ??= move(source.summary);
  if (source.remarks) heir.remarks ??= move(source.remarks);
  if (heir.typeParams && source.typeParams) heir.typeParams = described(heir.typeParams, source.typeParams, move);
  for (const list of ['params', 'returns', 'yields'] as const) {
    const [own, given] = [heir[list], source[list]];
    const takesAll = heir.kind === 'function' && (list !== 'params' || heir.meta?.code.paramnames?.length !== 0);
    if (given && own?.length) heir[list] = described(own, given, move);
    else if (given && takesAll) heir[list] = given;
  }
}

function inherit(index: DocletIndex, heir: Commented, waiting: Set<Property>): void {
  const written = heir.subject.inheritsDocFrom;
  if (written === undefined || waiting.has(heir.subject) || waiting.size > LONGEST_CHAIN) return;
  const target = resolveLink(index, written, heir.symbol);
  const symbol = target && (target.property ? index.get(target.longname) : pick(index, target, heir.subject));
  if (!symbol) return;
  const subject = target.property ?? symbol;
  inherit(index, { subject, symbol }, waiting.add(heir.subject));
  // A member with no text may yet get its parent's.
  const hasText = textOf(subject) ?? subject.summary ?? subject.params?.some(({ description }) => description);
  if (subject.inheritsDocFrom !== undefined || !hasText) return;
  copyText(index, { subject, symbol }, heir, target.selector);
  delete heir.subject.inheritsDocFrom;
}

function heirsIn(index: DocletIndex): Commented[] {
  const heirs: Commented[] = [];
  for (const symbol of index.doclets) {
    if (symbol.inheritsDocFrom) heirs.push({ subject: symbol, symbol });
    // Only TypeScript has comments inside types.
    if (symbol.inherited || !isTypeScriptFile(symbol.meta?.filename ?? '')) continue;
    for (const subject of piecesOf(symbol)) if (subject.inheritsDocFrom) heirs.push({ subject, symbol });
  }
  return heirs;
}

/** Gives a comment with `{@inheritDoc Target}` the words of its target. */
export const inheritDoc: Pass = ({ index }) => {
  for (const heir of heirsIn(index)) inherit(index, heir, new Set());
};

/** Tries again, now that members are inherited. Where there is nothing to take, readers are told where to look. */
export const lateInheritDoc: Pass = ({ index }) => {
  const heirs = heirsIn(index);
  for (const heir of heirs) inherit(index, heir, new Set());
  for (const { subject } of heirs) {
    if (!subject.inheritsDocFrom) continue;
    const field = subject.kind === 'class' ? 'classdesc' : 'description';
    subject[field] = [subject[field], `See {@link ${subject.inheritsDocFrom}}.`].filter(Boolean).join('\n\n');
    delete subject.inheritsDocFrom;
  }
};
