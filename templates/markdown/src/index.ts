import {
  type Document,
  allGuides,
  createAssets,
  createLinks,
  createSignatures,
  defineTemplate,
  fileBehind,
  replaceLinks,
} from '@docweave/template-engine';
import { listing, pageText } from './page.js';
import { createProse } from './prose.js';
import { type Book, anchor } from './symbol.js';
import { escapeMarkdown, link, paragraphs } from './text.js';

/** Linked Markdown files, or one file, that read well on GitHub. */
export default defineTemplate({
  apiVersion: 1,
  name: 'markdown',
  options: { singleFile: 'boolean', title: 'string', cleverLinks: 'boolean', monospaceLinks: 'boolean' },
  *render({ project, options }) {
    const { singleFile } = options;
    const links = createLinks(project, { extension: '.md', singleFile });
    const book: Book = {
      project,
      links,
      signatures: createSignatures(project.index, links),
      prose: createProse(links, options),
    };
    const assets = createAssets(project.resources);
    const documentText = ({ text, path }: Document): string =>
      replaceLinks(assets.relocate(text, path), links, options, undefined, ({ text: label, url }) =>
        link(escapeMarkdown(label), url),
      )
        .replace(
          /(!\[[^\]\n]*\]\()([^\s)]+\.(?:gif|jpe?g|png|svg|webp))/gi,
          (_, start: string, url: string) => start + (assets.add(fileBehind(url, path) ?? '') ?? url),
        )
        .trim();

    const guides = allGuides(project.guides);
    const globals = links.pages.find(({ owner }) => !owner);
    const roots = links.pages.flatMap(({ owner }) =>
      owner && !links.pageOf(owner.doclet.memberof ?? '') ? [owner.doclet] : [],
    );
    const home = paragraphs([
      project.readme
        ? documentText(project.readme)
        : `# ${escapeMarkdown(options.title ?? project.package?.name ?? 'Documentation')}`,
      guides.length > 0 &&
        `## Guides\n\n${guides.map((guide) => `- ${link(escapeMarkdown(guide.title), links.urlOfFile(links.fileOf(guide)))}`).join('\n')}`,
      '## Reference',
      listing(book, [
        ...roots,
        ...(globals?.members.map(({ doclet }) => doclet).filter(({ longname }) => !links.pageOf(longname)) ?? []),
      ]),
    ]);
    const parts = [
      ...guides.map((guide) => ({ file: links.fileOf(guide), text: documentText(guide) })),
      ...links.pages.map((page) => ({ file: links.fileOf(page), text: pageText(book, page, singleFile ? 2 : 1) })),
    ];

    if (singleFile)
      yield {
        path: 'index.md',
        content: `${paragraphs([home, ...parts.flatMap(({ file, text }) => [anchor(file.slice(0, -'.md'.length)), text])])}\n`,
      };
    else {
      yield { path: 'index.md', content: `${home}\n` };
      for (const { file, text } of parts) yield { path: file, content: `[Contents](index.md)\n\n${text}\n` };
    }
    yield* assets.files();
  },
});
