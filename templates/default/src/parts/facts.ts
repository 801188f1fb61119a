import type { Doclet, DocletType } from '@docweave/doclets';
import { describedEvent, displayName, escapeHtml, marksOf, notesOf, tokensToHtml } from '@docweave/template-engine';
import type { Link, Site } from '../site.js';

/** A labelled list of HTML fragments under an entry. */
export interface Fact {
  label: string;
  items: string[];
}

/** A short mark beside a name. */
export interface Badge {
  text: string;
  tone: 'plain' | 'warning' | 'danger' | 'new';
}

export const linkHtml = ({ text, url }: Link): string =>
  url ? `<a href="${escapeHtml(url)}">${escapeHtml(text)}</a>` : escapeHtml(text);

/** A symbol's name with its parent's, where a bare name would say too little. */
export function qualifiedName({ project: { index } }: Pick<Site, 'project'>, doclet: Doclet): string {
  const parent = index.get(doclet.memberof ?? '');
  return parent && parent.kind !== 'module'
    ? `${displayName(parent)}${doclet.scope === 'instance' ? '#' : '.'}${displayName(doclet)}`
    : displayName(doclet);
}

function symbolLink(site: Site, name: string, from: Doclet): string {
  const { index } = site.project;
  // These fields mostly hold longnames, and an inherited member's must not be read as its original's.
  const target = index.get(name) ?? index.get(index.resolve(name, from) ?? '');
  const link = target
    ? { text: qualifiedName(site, target), url: site.links.urlOf(target.longname) }
    : { text: site.links.labelOf(name).replace(/(^module|event):/, '') };
  return `<code>${linkHtml(link)}</code>`;
}

function authorHtml(site: Site, author: string, from: Doclet): string {
  const [, name, address] = /^([^<]*)<([^\s<>@]+@[^\s<>]+)>$/.exec(author) ?? [];
  return address
    ? linkHtml({ text: name?.trim() || address, url: `mailto:${address}` })
    : site.prose.inline(author, from);
}

export function badgesOf(doclet: Doclet, deprecated = Boolean(doclet.deprecated)): Badge[] {
  const { internal, access, virtual, since, scope, kind } = doclet;
  const badges: Badge[] = [];
  const add = (text: string | false | undefined, tone: Badge['tone'] = 'plain'): unknown =>
    text && badges.push({ text, tone });
  add(deprecated && 'deprecated', 'danger');
  add(doclet.supports && 'not exported', 'warning');
  for (const mark of marksOf(doclet)) add(mark, mark === 'virtual' || mark === 'sealed' ? 'plain' : 'warning');
  add(access !== 'public' && access);
  add(internal && 'internal');
  add(virtual && 'abstract');
  add(
    scope === 'inner' &&
      !doclet.importHint &&
      !doclet.supports &&
      (kind === 'function' || kind === 'member' || kind === 'constant') &&
      'inner',
  );
  add(since && `since ${since}`);
  return badges;
}

/** A default value as code. */
export function defaultText(value: unknown): string {
  return value === ''
    ? "''"
    : String(value)
        .replace(/^<RegExp (.*)>$/, '$1')
        .replace(/^`([^`]*)`$/, '$1');
}

/** A default with a link, a code fence, or words after a code span is Markdown, as TSDoc has it. */
const IS_PROSE = /\{@|^```|^`[^`]+`[^`]|^[A-Za-z][\w ,]* `[^`]+`/;

/** Everything else that the tags of a doclet say. */
export function factsOf(site: Site, doclet: Doclet): Fact[] {
  const { prose, signatures } = site;
  const facts: Fact[] = [];
  const add = <T>(label: string, values: T | T[] | undefined, toHtml: (value: T) => string): void => {
    if (values === undefined) return;
    const items = Array.isArray(values) ? values : [values];
    if (items.length) facts.push({ label, items: items.map(toHtml) });
  };
  const symbol = (name: string): string =>
    name.includes('{@') ? prose.inline(name, doclet) : symbolLink(site, name, doclet);
  const text = (value: string): string => prose.inline(value, doclet);
  const type = (value: string): string => `<code>${tokensToHtml(signatures.text(value, doclet))}</code>`;
  const spelled = (value: DocletType): string =>
    `<code>${tokensToHtml(signatures.type({ type: value }, doclet))}</code>`;
  const isMember = doclet.kind !== 'class' && doclet.kind !== 'interface';

  const described = site.links.api?.describedParent?.(doclet);
  if (described)
    add(site.t('From {name}', { name: displayName(described.parent) }), described.text, (value) =>
      prose.block(value, described.parent, 4),
    );
  add('Default', doclet.defaultvalue, (value) =>
    IS_PROSE.test(String(value)) ? text(String(value)) : `<code>${escapeHtml(defaultText(value))}</code>`,
  );
  add('Decorators', doclet.decorators, text);
  add('Satisfies', doclet.satisfies, spelled);
  add('This', doclet.this, (value) => type(value.replace(/^\{(.*)\}$/, '$1')));
  add('This', doclet.this === undefined ? doclet.thisType : undefined, spelled);
  add('Setter takes', doclet.setterType, spelled);
  add('Modifies', doclet.modifies, (value) => type(value.type?.names.join('|') ?? ''));
  add('Fires', doclet.fires, (fired) => {
    const described = describedEvent(fired);
    return described ? text(described) : symbol(fired);
  });
  for (const { label, texts } of notesOf(doclet, site.links, site.options.hiddenTags)) add(label, texts, text);
  add('Listens to', doclet.listens, symbol);
  add('Overrides', doclet.overrides, symbol);
  add('Inherited from', doclet.overrides ? undefined : doclet.inherits, symbol);
  add('Implements', isMember ? doclet.implements : undefined, symbol);
  add('Extends', isMember && doclet.kind !== 'typedef' && doclet.kind !== 'mixin' ? doclet.augments : undefined, type);
  add(doclet.mixed ? 'Mixed in from' : 'Mixes in', doclet.mixes, symbol);
  add('Requires', doclet.requires, symbol);
  add('Tutorials', doclet.tutorials, (name) => prose.inline(`{@tutorial ${name}}`));
  add('See also', doclet.see, (see) => prose.see(see, doclet));
  add('Version', doclet.version, text);
  add('Author', doclet.author, (author) => authorHtml(site, author, doclet));
  add('Copyright', doclet.copyright, text);
  add('License', doclet.license, text);
  add('To do', doclet.todo, text);
  return facts;
}
