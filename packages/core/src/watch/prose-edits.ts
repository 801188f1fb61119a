// Most edits to a comment change only its words. Those are put straight into the last build's symbols.
import type { Doclet, Meta, ParsedFile } from '@docweave/doclets';

const PROSE = /^(description|classdesc|summary|remarks|examples)$/;
const NO_PROSE = /^(comment|meta|type|formerNames|importHint)$/;
const DOC_COMMENT = /\/\*\*[^]*?\*\//g;
/** What the checker reads in a comment, and the tags whose effect lies elsewhere. */
const NOT_ONLY_WORDS = /@(?:type|satisfies|import|template|typedef|throws|exception|include\w*|inherit[dD]oc)\b.*/g;

/** How a file's new parse differs from its old one. */
export interface ProseEdit {
  texts: Map<string, string>;
  places: [old: Meta, now: Meta][];
}

function compare(old: unknown, now: unknown, key: string, edit: ProseEdit): boolean {
  if (old === now || key === 'comment') return true;
  if (typeof old === 'string' && typeof now === 'string') return PROSE.test(key) && edit.texts.set(old, now).size > 0;
  if (typeof old !== 'object' || typeof now !== 'object' || !old || !now) return false;
  if (key === 'meta') return edit.places.push([old as Meta, now as Meta]) > 0;
  const keys = new Set([...Object.keys(old), ...Object.keys(now)]);
  return [...keys].every((each) =>
    compare(Reflect.get(old, each), Reflect.get(now, each), Array.isArray(old) ? key : each, edit),
  );
}

/** Whether a text is in just one place in the sources, so that every copy of it is a copy of that. */
function isUnique(text: string, sources: readonly string[]): boolean {
  const line = text
    .split('\n')
    .reduce((longest, each) => (each.length > longest.length ? each : longest))
    .trim();
  const holders = sources.filter((source) => source.includes(line));
  return holders.length === 1 && holders[0]?.indexOf(line) === holders[0]?.lastIndexOf(line);
}

/**
 * Nothing, where more has changed than words.
 * @param sources - The old text of every file.
 */
export function proseEditOf(old: ParsedFile, now: ParsedFile, sources: readonly string[]): ProseEdit | undefined {
  const codeOf = ({ text = '' }: ParsedFile): string =>
    text.replace(DOC_COMMENT, '') + String(text.match(NOT_ONLY_WORDS));
  const edit: ProseEdit = { texts: new Map(), places: [] };
  const isProse = old.text !== undefined && codeOf(old) === codeOf(now) && compare(old.doclets, now.doclets, '', edit);
  return isProse && [...edit.texts.keys()].every((text) => isUnique(text, sources) && !text.includes('{@i'))
    ? edit
    : undefined;
}

/** Changes symbols in place. Inherited members and re-exports have copies of the words, and share the places. */
export function applyProseEdit({ texts, places }: ProseEdit, doclets: readonly Doclet[]): void {
  for (const [old, { lineno, columnno, range }] of places) Object.assign(old, { lineno, columnno, range });
  const pairs = [...texts];
  // Copies share their lists, and the new words may hold the old.
  const seen = new Set<object>();
  function visit(holder: object, above: string): void {
    for (const key in holder) {
      const value: unknown = holder[key as keyof object];
      const name = Array.isArray(holder) ? above : key;
      if (typeof value === 'string') {
        for (const [old, now] of pairs)
          if (value.includes(old) && PROSE.test(name))
            Reflect.set(
              holder,
              key,
              String(Reflect.get(holder, key)).replace(old, () => now),
            );
      } else if (typeof value === 'object' && value && !NO_PROSE.test(name) && !seen.has(value)) {
        seen.add(value);
        visit(value, name);
      }
    }
  }
  visit(doclets, '');
}
