import type { Doclet, Param } from '../doclet.js';

const TAKEN = [
  'description',
  'examples',
  'exceptions',
  'see',
  'deprecated',
  'thisType',
  'typeParams',
  'async',
  'generator',
  'yields',
] as const;

const isNested = ({ name = '' }: Param): boolean => /[^.]\./.test(name);

/** A call without the parameters that `bind` has filled. */
export function withoutFirst(count: number, call: Doclet): Doclet {
  const bound = (call.params ?? []).filter((param) => !isNested(param) && !param.variable).slice(0, count);
  const isBound = ({ name = '' }: Param): boolean => bound.some((param) => param.name === name.split(/[.[]/)[0]);
  return count ? { ...call, params: call.params?.filter((param) => !isBound(param)) } : call;
}

/** The call's parameters with what the tags say of them. A tag under another name describes the one in its place. */
function mergedParams(tagged: readonly Param[], declared: readonly Param[]): Param[] {
  const isStray = (tag: Param): boolean => !isNested(tag) && !declared.some(({ name }) => name === tag.name);
  const used = new Set<Param | undefined>();
  const params = declared.map((param, i): Param => {
    const placed = tagged[i];
    const tag = tagged.find(({ name }) => name === param.name) ?? (placed && isStray(placed) ? placed : undefined);
    used.add(tag);
    return { ...tag, ...param, ...(tag?.description && { description: tag.description }) };
  });
  const rest = tagged.filter((tag) => !used.has(tag) && tag.description);
  const mayHold = declared.length === 0 || declared.some(({ variable }) => variable);
  return [...params, ...rest.map((tag) => (isNested(tag) || mayHold ? tag : { ...tag, undeclared: true }))];
}

/** Gives a doclet a call's signature. What its own comment says of the parameters and the result stays. */
export function takeCall(doclet: Doclet, call: Doclet): Doclet {
  doclet.params = mergedParams(doclet.params ?? [], call.params ?? []);
  if (call.returns?.[0]) doclet.returns = [{ ...call.returns[0], ...doclet.returns?.[0] }];
  for (const field of TAKEN)
    if (doclet[field] === undefined && call[field] !== undefined) Object.assign(doclet, { [field]: call[field] });
  return doclet;
}
