import { type Doclet, completeName, cutComment } from '@docweave/doclets';
import type { DocComment } from '../../source/doc-comments.js';
import { isModule } from './ambient.js';
import type { FileReader } from '../file-reader.js';

const MAY_DESCRIBE_FILE = /@(?:module|exports|file|overview|packageDocumentation)/i;
const DESCRIBES_FILE = /^(?:module|file|fileoverview|overview|packageDocumentation)$/i;

type Tags = { title: string; text: string }[];

const describesFile = (tags: Tags): boolean => tags.some(({ title }) => DESCRIBES_FILE.test(title));
const namesModule = (tags: Tags): boolean =>
  tags.some(({ title, text }) => (title === 'module' || title === 'exports') && /^[ \t]+[^\s*]/.test(text));

/** Where a bundle of declarations starts to hold the comments of the files that went into it. */
function endOfHeading({ top, tree: { program } }: FileReader): number {
  const code = top.ambient && isModule(program.body) ? program.body : [];
  return code.find(({ type }) => type !== 'ImportDeclaration')?.start ?? Infinity;
}

/** Keeps a comment from naming a module or describing code. `--check` still finds it. */
function setAside(reader: FileReader, comment: DocComment): void {
  reader.comments.claimOne(comment);
  for (const { doclet } of reader.read(comment, reader.metaAt(comment.start))) reader.file.nameless.push(doclet);
}

/** Makes the file a module of its own. A leading `@file`, `@packageDocumentation` or bare `@module` comment describes it. */
export function nameModule(reader: FileReader, name: string): void {
  const all = reader.comments.all
    .filter(({ text }) => MAY_DESCRIBE_FILE.test(text))
    .map((comment) => ({ comment, tags: cutComment(comment.text, reader.options.relativePath).tags }));
  const end = endOfHeading(reader);
  for (const { comment, tags } of all) if (comment.start > end && describesFile(tags)) setAside(reader, comment);
  const tagged = all.filter(({ comment }) => comment.start < end);
  if (tagged.some(({ tags }) => namesModule(tags))) return;

  const { comment, tags: written = [] } = tagged.find(({ tags }) => describesFile(tags)) ?? {};
  const meta = reader.metaAt(comment?.start ?? 0);
  const { preserveName, tags, ...described } =
    (comment && reader.read(comment, meta)[0]?.doclet) ?? ({ comment: '', meta } as Doclet);
  if (comment) reader.comments.claimOne(comment);
  const doclet: Doclet = { ...described, kind: 'module', name, implicit: true };
  // A bare `@module` has no name, so all below it is prose.
  const below = written.find(({ title }) => title === 'module')?.text.trim();
  if (below)
    doclet.description = [cutComment(comment?.text ?? '', reader.options.relativePath).text.trim(), below]
      .filter(Boolean)
      .join('\n\n');
  completeName(doclet);
  reader.add(doclet);
}
