import { type Doclet, shareFile } from '@docweave/doclets';
import {
  type SymbolGroup,
  displayName,
  highlight,
  incompleteNote,
  parseExample,
  tokensToHtml,
} from '@docweave/template-engine';
import { withExampleLinks } from './example-links.js';
import { type Badge, type Fact, badgesOf, factsOf, linkHtml } from './facts.js';
import { type List, listsOf, memberRows } from './rows.js';
import type { Link, Site } from '../site.js';
import { sourceLinkOf } from '../pages/source-pages.js';
import type { Uses } from './uses.js';

/** What one doclet says, as the `details` view shows it. Strings are HTML. */
export interface Details {
  signature?: string;
  /** What a computed type comes to. */
  resolved?: string;
  isOverload: boolean;
  deprecated?: string;
  description: string;
  lists: List[];
  /** The members that it has from other types, in short. */
  taken: string;
  examples: { caption: string; html: string; lines?: number }[];
  facts: Fact[];
  /** Deprecated overloads. */
  folded?: Details[];
}

/** A member of a page. */
export interface Entry {
  anchor?: string;
  name: string;
  /** The page of its own members, if it has one. */
  url?: string;
  badges: Badge[];
  source?: Link;
  importLine?: string;
  parts: Details[];
  uses: Uses[];
  collapsed: boolean;
}

/** The members that a symbol has from other types, and whether there may be more. */
export const takenMembers = (site: Site, doclet: Doclet): string =>
  site.briefLists.of(doclet) + site.prose.block(site.t(incompleteNote(doclet) ?? ''), doclet);

/** Everything that a doclet says. Headings in its text start at `headingLevel`. */
export function detailsOf(site: Site, doclet: Doclet, headingLevel: number): Details {
  const { prose, options } = site;
  const { summary, description: text, remarks } = doclet;
  const block = (each: string | undefined): string => prose.block(each, doclet, headingLevel);
  const linked = (html: string): string => withExampleLinks(site, html, doclet);
  const lead = summary !== undefined && !text?.startsWith(summary) ? block(summary) : '';
  const description = linked(lead + block(text) + block(remarks));
  return {
    signature: undefined,
    resolved: doclet.resolvedType && tokensToHtml(site.signatures.type({ type: doclet.resolvedType }, doclet)),
    isOverload: doclet.overload === 'signature',
    deprecated: doclet.deprecated === true ? '' : doclet.deprecated && prose.inline(doclet.deprecated, doclet),
    description,
    lists: listsOf(site, doclet),
    // A class or interface has these below its own members.
    taken: doclet.kind === 'class' || doclet.kind === 'interface' ? '' : takenMembers(site, doclet),
    examples: (doclet.examples ?? []).map(parseExample).map(({ caption, body, isMarkdown }) => ({
      caption: prose.inline(caption, doclet),
      html: linked(
        isMarkdown
          ? prose.block(body, doclet, headingLevel)
          : site.view('code', { html: highlight(body, 'js'), lines: options.linenums ? body.split('\n').length : 0 }),
      ),
    })),
    facts: factsOf(site, doclet),
  };
}

/** The line that imports a symbol, highlighted. */
export function importLineOf(doclet: Doclet): string | undefined {
  const { from, name } = doclet.importHint ?? (doclet.entryPoint ? { from: doclet.entryPoint, name: '*' } : {});
  if (!from) return undefined;
  const local = (displayName(doclet).split('/').at(-1) ?? '').replace(/[^\w$]+(.?)/g, (_, next: string) =>
    next.toUpperCase(),
  );
  const clause = name === 'default' ? local : name === '*' ? `* as ${local}` : `{ ${name} }`;
  return highlight(
    `import ${doclet.kind === 'typedef' || doclet.kind === 'interface' ? 'type ' : ''}${clause} from '${from}';`,
    'ts',
  );
}

const saysMore = ({ description, lists }: Details): boolean =>
  description !== '' ||
  lists.some(({ rows }) => rows.some(({ children, hasOptions }) => children.length > 0 || hasOptions));

/** Deprecated overloads go last and are folded, unless they are all there is. */
function withDeprecatedFolded(parts: Details[]): Details[] {
  const old = parts.filter(({ isOverload, deprecated }) => isOverload && deprecated !== undefined);
  if (old.length === 0 || old.length === parts.length) return parts;
  const holder: Details = {
    isOverload: false,
    description: '',
    lists: [],
    taken: '',
    examples: [],
    facts: [],
    folded: old,
  };
  return [...parts.filter((part) => !old.includes(part)), holder];
}

/** The parts of a symbol. An implementation behind overloads gives its text, but is not itself a way to call. */
export function partsOf(site: Site, doclets: readonly Doclet[], headingLevel: number): Details[] {
  const withSignature = (doclet: Doclet): Details => {
    const details = detailsOf(site, doclet, headingLevel);
    details.signature = tokensToHtml(site.briefs.declaration(doclet));
    // Functions of one name in two files are no overloads, and each says where it is.
    const source = doclets.some((other) => !shareFile(other, doclet)) && site.links.sourceOf(doclet);
    if (source)
      details.facts.push({ label: 'Source', items: [linkHtml(sourceLinkOf(site, doclet) ?? { text: source.name })] });
    return details;
  };
  const implementation = doclets.find(({ overload }) => overload === 'implementation');
  const signatures = doclets.filter((doclet) => doclet !== implementation);
  if (!implementation || signatures.length === 0) return withDeprecatedFolded(doclets.map(withSignature));
  const { lists, ...shared } = detailsOf(site, implementation, headingLevel);
  const parts = signatures.map((doclet) =>
    withSignature(doclet.description === implementation.description ? { ...doclet, description: undefined } : doclet),
  );
  // Signatures that say nothing of their own share the implementation's parameter list.
  const sharing = lists.length ? parts.map((part) => (saysMore(part) ? part : { ...part, lists: [] })) : parts;
  const rest = { ...shared, lists: sharing.some((part) => part.lists.length === 0) ? lists : [] };
  if (!shared.description) return [...withDeprecatedFolded(sharing), rest];
  // What the function is for comes before the ways to call it.
  return [
    { ...shared, lists: [], taken: '', examples: [], facts: [] },
    ...withDeprecatedFolded(sharing),
    { ...rest, description: '', deprecated: undefined },
  ];
}

export function entryOf(site: Site, { longname, doclet, doclets }: SymbolGroup): Entry {
  const { links } = site;
  const parts = partsOf(site, doclets, 4);
  const page = links.pageOf(longname);
  const members = page ? [] : memberRows(site, doclet);
  if (members.length) parts[0]?.lists.push({ label: doclet.isEnum ? 'Values' : 'Members', rows: members });
  return {
    anchor: links.anchorOf(longname),
    name: displayName(doclet),
    url: page && links.urlOfFile(links.fileOf(page)),
    badges: badgesOf(
      doclet,
      doclets.every(({ deprecated, overload }) => deprecated || overload === 'implementation'),
    ).concat(site.newBadges(longname)),
    source: sourceLinkOf(site, doclet),
    importLine: importLineOf(doclet),
    parts,
    uses: site.usesOf(doclet),
    collapsed: site.options.collapseSymbols === true,
  };
}
