import type { Doclet } from '@docweave/doclets';
import { escapeHtml, textOfHtml } from '@docweave/template-engine';
import type { Site } from '../site.js';

const CODE_BLOCK = /<pre class="code"[^]*?<\/pre>/g;
/** A highlighted type or call. `of` and `from` are keywords to the highlighter. */
const MARKED = String.raw`<span class="(?:[tf]|k(?=">(?:of|from)</span>\())">[\w$]+</span>`;
/** Such a name after those that lead to it, as in `kiln.Pot.of`. */
const CHAIN = new RegExp(String.raw`(?<![.\w$])(?:(?:${MARKED}|[\w$]+)\.){0,6}${MARKED}(?!:)`, 'g');
const INSTANCE = /\b(?:const|let|var) ([\w$]+) = new ([\w$.]+)/g;
const DECLARATION = /\b(?:const|let|var|function|class|interface|type|enum) ([\w$]+)|([\w$]+)\([^()]*\) ?\{/g;
const IMPORT = /\bimport ([^'"]*?) from ['"]([^'"]+)|\b(?:const|let|var) ([^=]*)= ?require\( ?['"]([^'"]+)/g;

/** The names that an example declares, or imports from another package. */
function foreignNames({ project }: Site, code: string): Set<string | undefined> {
  const packages = [project.package?.name, ...(project.packages ?? []).map(({ name }) => name)].filter(Boolean);
  const isOwn = (from: string): boolean =>
    from.startsWith('.') ||
    (packages.length ? packages.some((name) => `${from}/`.startsWith(`${name}/`)) : !from.startsWith('node:'));
  const names = new Set(Array.from(code.matchAll(DECLARATION), ([, name, method]) => name ?? method));
  for (const [, imported, from, required, source] of code.matchAll(IMPORT)) {
    const isKnown = isOwn(from ?? source ?? '');
    for (const name of (imported ?? required)?.match(/[\w$]+/g) ?? []) names[isKnown ? 'delete' : 'add'](name);
  }
  return names;
}

function linkBlock(site: Site, html: string, from: Doclet): string {
  const { index } = site.project;
  const code = textOfHtml(html);
  const foreign = foreignNames(site, code);
  const classes = new Map(
    Array.from(code.matchAll(INSTANCE), ([, variable, name = '']) => [variable, name.split('.')]),
  );
  const homeOf = (longname = ''): Doclet | undefined => index.get(index.get(longname)?.reexports ?? longname);
  const symbolOf = (name: string): Doclet | undefined => {
    const target = foreign.has(name) ? undefined : homeOf(index.resolve(name, from));
    // Code reaches a member only through its owner, whatever the comment around it sees.
    const isMember = /^(class|interface|mixin)$/.test(index.get(target?.memberof ?? '')?.kind ?? '');
    return isMember || target?.scope === 'instance' ? undefined : target;
  };
  /** Whether a chain starts with the name that users give the whole library, as `THREE.Mesh` does. */
  const isLibrary = ([first = '', second = '']: string[]): boolean =>
    !foreign.has(first) &&
    (code.includes(`import * as ${first} `) || (/^[A-Z]{2,}$/.test(first) && /^[A-Z][a-z]/.test(second)));
  /** What each name of a chain stands for. */
  const targetsOf = (names: string[]): (Doclet | undefined)[] => {
    const [first = '', second = ''] = names;
    const targets = [symbolOf(first)];
    const made = classes.get(first);
    const type = made?.length === 1 + Number(isLibrary(made ?? [])) ? symbolOf(made.at(-1) ?? '') : undefined;
    if (type) targets.push(homeOf(`${type.longname}#${second}`));
    else if (!targets[0] && isLibrary(names)) targets.push(symbolOf(second));
    for (const name of names.slice(targets.length)) {
      const owner = targets.at(-1);
      targets.push(owner && homeOf(`${owner.longname}.${name}`));
    }
    return targets;
  };
  return html.replace(CHAIN, (chain) => {
    const parts = chain.split('.');
    const targets = targetsOf(parts.map((part) => part.replace(/<[^<>]*>/g, '')));
    const linked = parts.map((part, i) => {
      const longname = targets[i]?.longname;
      const url = longname && longname !== from.longname && site.links.urlOf(longname);
      const [, style, name] = /^<span class="(.)">([^<]*)/.exec(part) ?? [];
      return url && name ? `<a class="${style === 'k' ? 'f' : style}" href="${escapeHtml(url)}">${name}</a>` : part;
    });
    return linked.join('.');
  });
}

/** Links the names in the scripts of some rendered text to the symbols that they stand for. */
export function withExampleLinks(site: Site, html: string, from: Doclet): string {
  return html.includes('<pre') ? html.replace(CODE_BLOCK, (block) => linkBlock(site, block, from)) : html;
}
