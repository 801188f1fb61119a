import path from 'node:path';
import type { Project } from '@docweave/template-engine';
import { draftOf, inOneFile } from './chapters.js';
import type { Context } from './options.js';
import { portable } from './portable/portable.js';
import { createLinkCheck } from './targets.js';
import { paragraphs } from './text.js';

/** The README, the guides and the reference as one text. It is for reading as it is, so it has no escapes for MDX or Vue. */
export function wholeText(context: Context): string {
  const { home, chapters } = draftOf({ ...context, options: { ...context.options, singleFile: true } }, 2);
  return `${paragraphs([...home.passages, ...inOneFile(chapters)].map(({ text }) => text))}\n`;
}

const withoutDocuments = (project: Project): Project => ({
  ...project,
  readme: undefined,
  guides: [],
  resources: [],
  packages: project.packages?.map((each) => ({ ...each, readme: undefined })),
});

/** The reference alone, as a section of the Markdown file `file`. Its highest headings are of `level`. */
export function sectionText(context: Context, file: string, level: number): string {
  const options = { ...context.options, singleFile: true };
  const draft = draftOf({ ...context, project: withoutDocuments(context.project), options }, level);
  const folder = path.dirname(file);
  // Nothing is copied: an image is shown from where it lies.
  const media = new Map(
    draft.assets
      .files()
      .flatMap((each): [string, string][] =>
        'copyFrom' in each
          ? [[each.path, encodeURI(path.relative(folder, each.copyFrom).replaceAll(path.sep, '/'))]]
          : [],
      ),
  );
  const checkOf = createLinkCheck(draft, context.report);
  // A lone chapter lists its own contents.
  const topPages = draft.book.links.pages.filter(({ owner }) => !draft.book.links.pageOf(owner?.doclet.memberof ?? ''));
  const passages = [{ text: topPages.length > 1 ? draft.contents : '' }, ...inOneFile(draft.chapters)];
  const surroundings = { folder, urlOf: (name: string) => media.get(name) };
  return paragraphs(passages.map((passage) => portable(passage.text, checkOf(passage, surroundings)).trim()));
}
