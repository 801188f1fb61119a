// A remark is the comment on a re-export. It speaks for the entry points that reach it, and for no other.
import type { GrowingIndex } from '../doclet-index.js';
import type { Doclet } from '../doclet.js';
import type { ParsedFile } from '../parsed-file.js';

const LONGEST_CHAIN = 20;

/** Gives the nearest remark on the way from a file's export to its declaration. */
export type FindRemark = (file: ParsedFile, name: string) => Doclet | undefined;

export function createRemarkFinder(all: GrowingIndex): FindRemark {
  const { graph } = all;
  // An uncommented re-export is a copy, with the comment of what it passes on.
  const isRemark = ({ comment, reexports = '' }: Doclet): boolean =>
    Boolean(comment) && !all.all(reexports).some((original) => original.comment === comment);
  const remarkIn = (file: ParsedFile, name: string | undefined): Doclet | undefined =>
    name === undefined ? undefined : all.all(`${file.module}.${name}`).find(isRemark);
  const remarked = new Set(
    graph.modules.flatMap((file) => file.reexports.flatMap(({ as }) => (remarkIn(file, as) ? as : []))),
  );

  function find(file: ParsedFile | undefined, name: string, depth: number): Doclet | undefined {
    for (const source of file && depth < LONGEST_CHAIN ? graph.sourcesOf(file) : []) {
      if (source.exports.has(name)) return undefined;
      const passedOn = source.reexports.find(({ as }) => as === name);
      if (passedOn)
        return remarkIn(source, name) ?? find(graph.locate(passedOn.specifier, source), passedOn.name, depth + 1);
    }
    return undefined;
  }
  return (file, name) => (remarked.has(name) ? find(file, name, 0) : undefined);
}

/** Puts a remark in front of a symbol's own comment. */
export function addRemark(doclet: Doclet, remark: Doclet): void {
  const { description, examples, see } = remark;
  const field = doclet.classdesc === undefined ? 'description' : 'classdesc';
  if (description) doclet[field] = [...new Set([description, doclet[field]])].filter(Boolean).join('\n\n');
  if (examples) doclet.examples = [...examples, ...(doclet.examples ?? [])];
  if (see) doclet.see = [...see, ...(doclet.see ?? [])];
  for (const tag of ['deprecated', 'since', 'summary', 'remarks', 'group', 'category'] as const)
    if (remark[tag] && !doclet[tag]) Object.assign(doclet, { [tag]: remark[tag] });
}
