import { type Doclet, splitNamepath } from '@docweave/doclets';
import { CONTAINER_KINDS, type InlineTag, replaceInlineTags, separatorOf } from '@docweave/doclets/internal';
import { UniqueNames, fileStemOf } from '@docweave/template-engine/internal';
import type { Env } from '../env.js';
import type { RootTutorial } from './tutorial.js';

interface MissingStyle {
  tag?: string;
  classname?: string;
  prefix?: string;
}

const NAME_IN_TYPE = /&\w+;|(?:module:|external:)?[\p{ID_Continue}$@](?:[\p{ID_Continue}$@/#~:-]|\.(?!&lt;))*/gu;
const isUrl = (text: string): boolean => /^<?(https?|ftp):\/\//.test(text);

export const isModuleExport = ({ longname, name, kind }: Doclet): boolean =>
  longname === name && longname?.startsWith('module:') && kind !== 'module';
export const htmlsafe = (text: unknown): string => String(text).replaceAll('&', '&amp;').replaceAll('<', '&lt;');

/** The half of `templateHelper` that names files and makes links. Its methods are used detached, so they are arrows. */
export class HelperLinks {
  globalName = 'global';
  fileExtension = '.html';
  readonly scopeToPunc = { inner: '~', instance: '#', static: '.' };
  readonly longnameToUrl = Object.create(null) as Record<string, string>;
  readonly longnameToId = Object.create(null) as Record<string, string>;
  readonly #files = new UniqueNames();
  readonly #ids = new Map<string, UniqueNames>();
  readonly #tutorialUrls = new Map<string, string>();
  readonly #env: Env;
  readonly #resolve: (name: string) => string | undefined;
  #tutorials?: RootTutorial;

  /** @param resolve - Finds today's longname for one that JSDoc would have given. */
  constructor(env: Env, resolve: (name: string) => string | undefined) {
    this.#env = env;
    this.#resolve = resolve;
  }

  setTutorials = (root: RootTutorial): void => void (this.#tutorials = root);
  registerLink = (longname: string, url: string): void => void (this.longnameToUrl[longname] = url);
  registerId = (longname: string, id: string): void => void (this.longnameToId[longname] = id);
  getUniqueFilename = (name = ''): string => this.#files.claim(fileStemOf(name)) + this.fileExtension;

  getUniqueId = (file: string, id: string): string => {
    if (!this.#ids.has(file)) this.#ids.set(file, new UniqueNames());
    return id ? (this.#ids.get(file)?.claim(id.replace(/\s/g, '')) ?? '') : '';
  };

  #fileOf(longname: string): string {
    return (this.longnameToUrl[longname] ??= this.getUniqueFilename(longname));
  }

  createLink = (doclet: Doclet): string => {
    const { longname, memberof, name = '', kind, scope, variation } = doclet;
    if (CONTAINER_KINDS.has(kind) || kind === 'package' || isModuleExport(doclet))
      return encodeURI(this.#fileOf(longname));
    const file = this.#fileOf(memberof || this.globalName);
    const prefix =
      (scope === 'static' || scope === 'inner' ? separatorOf(scope) : '') +
      (kind === 'event' && !name.startsWith('event:') ? 'event:' : '');
    const id = (this.longnameToId[longname] ??= this.getUniqueId(file, prefix + name + (variation ?? '')));
    return encodeURI(file + (id ? `#${id}` : ''));
  };

  #link(target: string, html: string, cssClass?: string, fragment?: string): string {
    const url = isUrl(target)
      ? target.replace(/^<|>$/g, '')
      : (this.longnameToUrl[target] ?? this.longnameToUrl[this.#resolve(target) ?? '']);
    if (!url) return html;
    return `<a href="${encodeURI(url + (fragment ? `#${fragment}` : '')).replace(/%25(?=[\dA-F]{2})/gi, '%')}"${cssClass ? ` class="${cssClass}"` : ''}>${html}</a>`;
  }

  linkto = (longname = '', text?: string, cssClass?: string, fragment?: string): string => {
    const isType =
      !isUrl(longname) &&
      !(longname in this.longnameToUrl) &&
      /.[<|&(]|^[{[(]/.test(longname) &&
      !longname.includes('{@');
    if (isType) return htmlsafe(longname).replace(NAME_IN_TYPE, (name) => this.#link(name, name, cssClass));
    return this.#link(longname, text || longname.replace(/^<(.*:\/\/.*)>$/, '$1'), cssClass, fragment);
  };

  tutorialToUrl = (name: string): string | null => {
    if (!this.#tutorials?.getByName(name)) return null;
    if (!this.#tutorialUrls.has(name)) this.#tutorialUrls.set(name, this.getUniqueFilename(`tutorial-${name}`));
    return this.#tutorialUrls.get(name) ?? null;
  };

  toTutorial = (name: string, text?: string | null, { tag, classname, prefix = '' }: MissingStyle = {}): string => {
    const tutorial = this.#tutorials?.getByName(name);
    if (tutorial) return `<a href="${this.tutorialToUrl(name)}">${text || tutorial.title}</a>`;
    return tag ? `<${tag}${classname ? ` class="${classname}"` : ''}>${prefix}${name}</${tag}>` : prefix + name;
  };

  #inline({ tag, target, label }: InlineTag): string {
    if (tag === 'tutorial') return this.toTutorial(target, label);
    const { cleverLinks, monospaceLinks, useShortNamesInLinks } = this.#env.conf.templates;
    const text = label ?? (useShortNamesInLinks && !isUrl(target) ? splitNamepath(target).name : target);
    const monospace = tag === 'linkcode' || (tag === 'link' && (cleverLinks ? !isUrl(target) : monospaceLinks));
    const linked = this.#link(target, monospace ? `<code>${text}</code>` : text);
    return linked.startsWith('<a ') ? linked : text;
  }

  resolveLinks = (html: string): string => replaceInlineTags(html, (tag) => this.#inline(tag));

  resolveAuthorLinks = (author = ''): string => {
    const [, name, address] = /^([^<]+)<([^\s<>@]+@[^\s<>]+)>\s*$/.exec(author) ?? [];
    return name && address ? `<a href="mailto:${address}">${htmlsafe(name.trim())}</a>` : htmlsafe(author);
  };
}
