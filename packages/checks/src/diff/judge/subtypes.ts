import { resolved } from '../model/meaning.js';
import { type Type, foreign, isKeyword, keyword, literal, union } from '../model/type.js';

/** For some types of the language, those that they are a kind of. */
const SUPERTYPES = new Map(
  Object.entries({
    Array: ['ReadonlyArray', 'ArrayLike', 'Iterable'],
    ReadonlyArray: ['ArrayLike', 'Iterable'],
    Set: ['ReadonlySet', 'Iterable'],
    ReadonlySet: ['Iterable'],
    Map: ['ReadonlyMap'],
    Promise: ['PromiseLike'],
    Generator: ['IterableIterator', 'Iterable', 'Iterator'],
    IterableIterator: ['Iterable', 'Iterator'],
    AsyncGenerator: ['AsyncIterableIterator', 'AsyncIterable', 'AsyncIterator'],
    AsyncIterableIterator: ['AsyncIterable', 'AsyncIterator'],
    Buffer: ['Uint8Array'],
    TypeError: ['Error'],
    RangeError: ['Error'],
    SyntaxError: ['Error'],
    HTMLElement: ['Element', 'Node', 'EventTarget'],
    Element: ['Node', 'EventTarget'],
  }),
);
const WRAPPERS = /^(Partial|Required|Readonly|NonNullable|Pick|Omit|Exclude|Extract|Awaited|ReturnType)$/;

/** Whether a type is a kind of one of another form. `fits` answers the same for their parts. */
export function isSubtype(sub: Type, sup: Type, fits: (sub: Type, sup: Type) => boolean): boolean {
  if (isKeyword(sup, 'any', 'unknown') || isKeyword(sub, 'never')) return true;
  if (sup.form === 'intersection' && sub.form !== 'intersection')
    return sup.members.every((member) => fits(sub, member)) && sub.form !== 'object' && sub.form !== 'reference';
  const meaning = resolved(sub);
  const isObject =
    meaning.form === 'object' ||
    meaning.form === 'tuple' ||
    (meaning.form === 'foreign' && /^[A-Z]/.test(meaning.name) && !WRAPPERS.test(meaning.name));
  if (isKeyword(sup, 'object') && isObject) return true;
  if (sup.form === 'foreign' && sup.name === 'Function')
    return meaning.form === 'object' && meaning.calls.length + meaning.news.length > 0;
  if (sup.form === 'foreign' && /^(Partial|Readonly)$/.test(sup.name) && sub.form === 'variable' && sup.args[0])
    return fits(sub, sup.args[0]);
  switch (sub.form) {
    case 'keyword':
      return sub.name === 'undefined' && isKeyword(sup, 'void');
    case 'literal':
      return isKeyword(sup, sub.base);
    case 'variable':
      return sub.constraint !== undefined && fits(sub.constraint(), sup);
    case 'intersection':
      return (
        sup.form !== 'intersection' && meaning.form !== 'object' && sub.members.some((member) => fits(member, sup))
      );
    case 'tuple': {
      const items = sub.items.map(({ type, rest }) =>
        rest && type.form === 'foreign' ? (type.args[0] ?? type) : type,
      );
      return sup.form === 'foreign' && fits(foreign(sub.readonly ? 'ReadonlyArray' : 'Array', union(items)), sup);
    }
    case 'foreign':
      if (/^(NonNullable|Exclude|Extract)$/.test(sub.name) && meaning === sub && sub.args[0])
        return fits(sub.args[0], sup);
      return (
        sup.form === 'foreign' &&
        SUPERTYPES.get(sub.name)?.includes(sup.name) === true &&
        sup.args.every((arg, i) => fits(sub.args[i] ?? arg, arg))
      );
    case 'computed':
      if (sub.operator.startsWith('is ')) return fits(union([literal(true), literal(false)]), sup);
      if (sub.operator.startsWith('asserts ')) return isKeyword(sup, 'void');
      return sub.operator.startsWith('template ') && fits(keyword('string'), sup);
    default:
      return false;
  }
}
