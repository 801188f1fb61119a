import { defineTemplate } from '@docweave/template-engine';
import { markdownFiles } from './files.js';
import { OPTIONS } from './options.js';

export { sectionText, wholeText } from './texts.js';

/** Linked Markdown files, or one file, for GitHub and for sites that read MDX or Vue's templates. */
export default defineTemplate({ apiVersion: 1, name: 'markdown', options: OPTIONS, render: markdownFiles });
