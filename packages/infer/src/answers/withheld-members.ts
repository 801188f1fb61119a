// The checker prints an object type with all its members, also those that a tag keeps from users.
import { type ParsedFile, isWithheld } from '@docweave/doclets';

const MARKS = /"(?:[^"\\]|\\.)*"|=>|[([{<]|[)\]}>]|;/g;

/** The end of the member of an object type that starts at an offset. */
function endOfMember(text: string, start: number): number {
  let depth = 0;
  for (const { 0: mark, index } of text.slice(start).matchAll(MARKS)) {
    if ('([{<'.includes(mark)) depth++;
    else if (mark === ';' && depth === 0) return start + index + '; '.length;
    else if (')]}>'.includes(mark) && depth-- === 0) return start + index;
  }
  return text.length;
}

/** Makes a function that takes those members out of a printed type. A name that some object type shows stays everywhere. */
export function createWithholder(files: readonly ParsedFile[]): (text: string) => string {
  const members = files.flatMap(({ typeMembers = [] }) => typeMembers.map(({ property }) => property));
  const hidden = new Set(members.filter(isWithheld).map(({ name = '' }) => name));
  for (const member of hidden.size ? members : []) if (!isWithheld(member)) hidden.delete(member.name ?? '');
  if (hidden.size === 0) return (text) => text;
  return (text) => {
    let [result, at] = ['', 0];
    for (const { 1: name = '', index } of text.matchAll(/(?<=[{;] )(?:readonly )?([\w$]+)\??[:(<]/g)) {
      if (index < at || !hidden.has(name)) continue;
      result += text.slice(at, index);
      at = endOfMember(text, index);
    }
    return result + text.slice(at);
  };
}
