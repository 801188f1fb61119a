// Works out what aliases and the language's utility types stand for.
import { instanceOf, parentsOf, valueOf } from './declarations.js';
import { keyOf } from './key.js';
import {
  type Field,
  type Reference,
  type Shape,
  type Type,
  held,
  isKeyword,
  keyword,
  literal,
  shape,
  union,
} from './type.js';

/** Aliases may lead in circles, or grow without ever repeating. */
const DEEPEST = 40;
let depth = 0;

/** The members of several shapes. Of two with one name the first counts, or with `intersects` both do. */
export function merged(shapes: readonly Shape[], intersects = false): Shape {
  const fields = new Map<string, Field>();
  for (const [name, field] of shapes.flatMap((each) => [...each.fields])) {
    const first = fields.get(name);
    if (!first) fields.set(name, field);
    else if (intersects) {
      const isSame = keyOf(first.type) === keyOf(field.type);
      const type: Type = isSame ? first.type : { form: 'intersection', members: [first.type, field.type] };
      fields.set(name, { ...first, type, optional: first.optional && field.optional });
    }
  }
  const [calls, news] = [shapes.flatMap((each) => each.calls), shapes.flatMap((each) => each.news)];
  return shape({ fields, calls, news, bases: shapes.flatMap(({ bases }) => bases) });
}

/** A type with no alias at its top. */
export function resolved(type: Type): Type {
  let current = type;
  for (let steps = 0; steps < DEEPEST; steps++) {
    const next = meaningOf(current);
    if (!next) break;
    current = next;
  }
  return current;
}

export function shapeOf(type: Type): Shape | undefined {
  const meaning = resolved(type);
  return meaning.form === 'object' ? meaning : undefined;
}

function casesOf(type: Type, level = 0): Type[] {
  const meaning = resolved(type);
  if (meaning.form === 'union' && level < 5) return meaning.members.flatMap((member) => casesOf(member, level + 1));
  return isKeyword(meaning, 'never') ? [] : [meaning];
}

/** The names that a type of keys allows, where all can be told. */
function namesIn(keys: Type | undefined): string[] | undefined {
  const names = (keys ? casesOf(keys) : []).map((key) =>
    key.form === 'literal' ? key.text.replace(/^"|"$/g, '') : key.form === 'keyword' ? `[${key.name}]` : undefined,
  );
  return names.every((name) => name !== undefined) ? names : undefined;
}

function mapped(source: Type, change: (field: Field, name: string) => Field | false): Type | undefined {
  const object = shapeOf(source);
  if (!object || object.bases.length > 0) return undefined;
  const fields = [...object.fields].flatMap(([name, field]) => {
    const changed = change(field, name);
    return changed ? [[name, changed] as const] : [];
  });
  return shape({ fields: new Map(fields) });
}

function utility(name: string, [first, second]: readonly Type[]): Type | undefined {
  if (!first) return undefined;
  if (name === 'NoInfer') return first;
  if (name === 'Partial' || name === 'Required')
    return mapped(first, (field) => ({ ...field, optional: name === 'Partial' }));
  if (name === 'Readonly') {
    if (first.form === 'foreign' && first.name === 'Array') return { ...first, name: 'ReadonlyArray' };
    return first.form === 'tuple'
      ? { ...first, readonly: true }
      : mapped(first, (field) => ({ ...field, readonly: true }));
  }
  if (name === 'Pick' || name === 'Omit') {
    const names = namesIn(second);
    return names && mapped(first, (field, key) => names.includes(key) === (name === 'Pick') && field);
  }
  if (name === 'Record') {
    const names = namesIn(first);
    return names && second && shape({ fields: new Map(names.map((key) => [key, { type: second }])) });
  }
  if (name === 'ReturnType') return shapeOf(first)?.calls.at(-1)?.keeping(0).result;
  if (name !== 'NonNullable' && name !== 'Exclude' && name !== 'Extract') return undefined;
  const cases = casesOf(first);
  const others = second ? casesOf(second) : [keyword('null'), keyword('undefined')];
  if (![...cases, ...others].every(({ form }) => form === 'literal' || form === 'keyword')) return undefined;
  const keys = new Set(others.map(keyOf));
  const isNamed = (each: Type): boolean => keys.has(keyOf(each)) || (each.form === 'literal' && keys.has(each.base));
  return union(cases.filter((each) => isNamed(each) === (name === 'Extract')));
}

function ofReference(reference: Reference): Type | undefined {
  const { meanings } = reference.model;
  const key = `${reference.longname} ${reference.level} ${keyOf(reference)}`;
  if (key.length > 20_000) return undefined;
  if (!meanings.has(key)) {
    // A type that extends itself finds nothing there.
    meanings.set(key, undefined);
    meanings.set(key, reference.isValue ? valueOf(reference) : instanceOf(reference));
  }
  return meanings.get(key);
}

function step(type: Type): Type | undefined {
  if (type.form === 'reference') return ofReference(type);
  if (type.form === 'foreign') return utility(type.name, type.args);
  if (type.form === 'intersection') {
    const shapes = type.members.map(shapeOf);
    if (!shapes.some(Boolean)) return undefined;
    return merged(
      type.members.map((member, i) => shapes[i] ?? shape({ bases: [member] })),
      true,
    );
  }
  if (type.form !== 'computed' || (type.operator !== 'keyof' && type.operator !== 'index')) return undefined;
  const object = type.parts[0] && shapeOf(type.parts[0]);
  if (!object) return undefined;
  if (type.operator === 'keyof') {
    const keys = [...object.fields.keys()].map((name) =>
      name.startsWith('[') ? keyword(name.slice(1, -1)) : literal(name),
    );
    return object.bases.length ? undefined : union(keys);
  }
  const fields = namesIn(type.parts[1])?.map((name) => object.fields.get(name));
  return fields?.every((field) => field !== undefined) ? union(fields.map(held)) : undefined;
}

/** What a type stands for, one step further. Nothing where it is plain already, or cannot be worked out. */
export function meaningOf(type: Type): Type | undefined {
  if (depth > DEEPEST) return undefined;
  depth++;
  try {
    return step(type);
  } finally {
    depth--;
  }
}

/** All that a class or interface extends, the nearest first. */
export function ancestorsOf(reference: Reference): Type[] {
  const found = parentsOf(reference);
  const seen = new Set([reference.longname]);
  for (const parent of found) {
    if (parent.form !== 'reference' || seen.has(parent.longname)) continue;
    seen.add(parent.longname);
    found.push(...parentsOf(parent));
  }
  return found;
}
