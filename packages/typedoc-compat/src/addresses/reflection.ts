import { type Doclet, hasTag } from '@docweave/doclets';
import type { FormerPage } from '@docweave/template-engine';

/** In the order in which TypeDoc gives out file names. */
export const KINDS = [
  'Document',
  'Module',
  'Namespace',
  'Enumeration',
  'Class',
  'Interface',
  'TypeAlias',
  'Variable',
  'Function',
] as const;
export type Kind = (typeof KINDS)[number];

/** What TypeDoc gives a page. */
export interface Reflection {
  name: string;
  kind: Kind;
  subject: Pick<FormerPage, 'longname' | 'guide' | 'package'>;
  doclet?: Doclet;
  children: Reflection[];
  /** TypeDoc has its page elsewhere, as far as can be told, or has none. */
  isGuess?: boolean;
}

const hasInterfaceTag = hasTag('interface');
const hasFunctionTag = hasTag('function');
const WRITTEN_FUNCTION = /Function/;

/** The kinds that TypeDoc may take a symbol for, the likeliest first. */
export function kindsOf({
  kind,
  isEnum,
  exportedFrom,
  meta,
  type,
  inferred,
  importHint,
  comment = '',
}: Doclet): Kind[] {
  if (exportedFrom) return ['Class', 'Interface', 'TypeAlias', 'Variable', 'Function', 'Enumeration'];
  if (isEnum) return ['Enumeration'];
  if (kind === 'class' && importHint?.isType) return ['Interface', 'Class'];
  if (kind === 'class') return meta?.code.type === 'ClassExpression' ? ['Variable', 'Class'] : ['Class'];
  if (kind === 'interface') return ['Interface'];
  if (kind === 'typedef') return hasInterfaceTag(comment) ? ['Interface', 'TypeAlias'] : ['TypeAlias'];
  if (kind === 'namespace' || kind === 'module') return ['Namespace'];
  if (kind === 'constant' && importHint?.isType) return ['TypeAlias', 'Variable'];
  if (kind !== 'function') return ['Variable'];
  const isFunction = (WRITTEN_FUNCTION.test(meta?.code.type ?? '') && (!type || inferred)) || hasFunctionTag(comment);
  return isFunction ? ['Function', 'Variable'] : ['Variable', 'Function'];
}

export const sorted = (list: Reflection[]): Reflection[] =>
  list.sort((a, b) => KINDS.indexOf(a.kind) - KINDS.indexOf(b.kind) || a.name.localeCompare(b.name, 'en'));

/** Every reflection below one, each with those above it. Those that TypeDoc surely has come first. */
export function trailsIn(root: Reflection): Reflection[][] {
  const below = (trail: Reflection[], { children }: Reflection): Reflection[][] =>
    children.flatMap((child) => [[...trail, child], ...below([...trail, child], child)]);
  const isGuess = (trail: Reflection[]): number => Number(trail.some((each) => each.isGuess));
  return below([], root).sort((a, b) => isGuess(a) - isGuess(b));
}

/** Hands out names that differ in more than case, as TypeDoc does: `a`, `a-1`, `a-2`. */
export class NumberedNames {
  readonly #taken = new Set<string>();

  has(name: string): boolean {
    return this.#taken.has(name.toLowerCase());
  }

  claim(wanted: string): string {
    let name = wanted;
    for (let count = 1; this.has(name); count++) name = `${wanted}-${count}`;
    this.#taken.add(name.toLowerCase());
    return name;
  }
}
