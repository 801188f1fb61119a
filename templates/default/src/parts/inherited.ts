import type { Doclet } from '@docweave/doclets';
import { escapeHtml, tokensToText } from '@docweave/template-engine';
import { describedOf, formsOf, isDeprecated, oncePerDoclet } from './briefs.js';
import type { SiteBasics } from '../site.js';

/** A copy shares its source's values, unless type arguments were put in. */
const sharesSignature = (copy: Doclet, source: Doclet): boolean =>
  copy.type === source.type &&
  copy.params === source.params &&
  copy.returns === source.returns &&
  copy.optional === source.optional &&
  copy.readonly === source.readonly;

/** A signature on one line. Only its name is marked up, since every subclass repeats it. */
function lineOf({ signatures }: SiteBasics, doclet: Doclet, linkStart: string): string {
  const tokens = signatures.line(doclet);
  const at = tokens.findIndex(({ kind }) => kind === 'title');
  const text = (from: number, to?: number): string => escapeHtml(tokensToText(tokens.slice(from, to)));
  return `${text(0, at)}${linkStart}${text(at, at + 1)}</a>${text(at + 1)}`;
}

/** Makes a function that gives a member's signature and summary as HTML, for the pages that inherit it. */
export function createInheritedText(site: SiteBasics): (source: Doclet, copy: Doclet) => string {
  const textOf = (source: Doclet, shown: Doclet): string => {
    const doclets = site.project.index.all(source.longname);
    const forms = formsOf(site.project.index.all(shown.longname));
    const url = escapeHtml(site.links.urlOf(source.longname) ?? '');
    const linkStart = `<a href="${url}"${isDeprecated(doclets) ? ' class="deprecated"' : ''}>`;
    const [first = shown] = shown.overload ? forms : [];
    const others = source.overload ? forms.length - 1 : 0;
    const more = others > 0 ? ` <small>${others} more overload${others > 1 ? 's' : ''}</small>` : '';
    const described = describedOf(doclets);
    return `<code>${lineOf(site, first, linkStart)}${more}</code> ${described ? site.briefs.summary(described) : ''}`;
  };
  const shared = oncePerDoclet((source) => textOf(source, source));
  return (source, copy) => (sharesSignature(copy, source) ? shared(source) : textOf(source, copy));
}
