import { legalName } from '../disk.js';
import { aliasOf } from '../symbols/symbol-of.js';
import type { SymbolSet } from '../symbols/symbol-set.js';
import type { ToolkitSymbol } from '../symbols/symbol.js';
import type { PluginManager } from './plugin-manager.js';

/** Where a template says its pages are: its `publish.conf`. */
export interface PublishConf {
  ext?: string;
  symbolsDir?: string;
  srcDir?: string;
}

/** What links are made from. */
interface LinkParts {
  symbols: SymbolSet;
  conf(): PublishConf;
  plugins: PluginManager;
  suppressSource: boolean;
}

const NAME = /&\w+;|[\w$#:~/^-]+(?:\.[\w$#:~/^-]+)*/g;

/** Finds `#name` among the members of a symbol, inherited ones included. */
function memberOf(owner: ToolkitSymbol | undefined, name: string): ToolkitSymbol | undefined {
  return owner && [...owner.methods, ...owner.events, ...owner.properties].find(({ alias }) => alias.endsWith(name));
}

/** Makes Toolkit's `Link` class. Templates set its static fields and replace its methods, so each run has its own. */
export function createLinkClass({ symbols, conf, plugins, suppressSource }: LinkParts): unknown {
  return class Link {
    static base = '';
    static hashPrefix = '';
    static symbolSet = symbols;
    static currentSymbol?: ToolkitSymbol;
    static filemap?: Record<string, string>;
    static symbolNameToLinkName = ({ isEvent, isStatic, isInner, name }: ToolkitSymbol): string =>
      Link.hashPrefix + (isStatic ? '.' : isInner ? '-' : '') + (isEvent ? name.replace(/^(event:)?/, 'event:') : name);
    static getSymbol = (alias: string): ToolkitSymbol | undefined =>
      alias.startsWith('#')
        ? (Link.symbolSet.getSymbol((Link.currentSymbol?.alias ?? '') + alias) ?? memberOf(Link.currentSymbol, alias))
        : (Link.symbolSet.getSymbol(alias) ?? Link.symbolSet.getSymbol(aliasOf(alias)));

    alias = '';
    src = '';
    file = '';
    text = '';
    innerName = '';
    targetName = '';

    #with(fields: Partial<Link>): this {
      return Object.assign(
        this,
        Object.fromEntries(Object.entries(fields).map(([key, value]) => [key, String(value ?? '')])),
      );
    }

    toSymbol(alias?: string): this {
      return this.#with({ alias });
    }

    toClass(alias?: string): this {
      return this.#with({ alias });
    }

    toSrc(src?: string): this {
      return this.#with({ src });
    }

    toFile(file?: string): this {
      return this.#with({ file });
    }

    withText(text?: string): this {
      return this.#with({ text });
    }

    inner(innerName?: string): this {
      return this.#with({ innerName });
    }

    target(targetName?: string): this {
      return this.#with({ targetName });
    }

    #anchor(url: string, text: string): string {
      return `<a href="${url}"${this.targetName ? ` target="${this.targetName}"` : ''}>${text}</a>`;
    }

    _makeSymbolLink(alias: string): string {
      const symbol = Link.getSymbol(alias);
      if (!symbol) return this.text || alias;
      const { symbolsDir = '', ext = '' } = conf();
      const hasPage = symbol.is('CONSTRUCTOR') || symbol.isNamespace;
      const page = hasPage ? symbol.alias : symbol.memberOf || '_global_';
      const file = (Link.filemap && Object.hasOwn(Link.filemap, page) ? Link.filemap[page] : page) + ext;
      const fragment = hasPage || this.innerName ? '' : `#${Link.symbolNameToLinkName(symbol)}`;
      const link = {
        linkPath: Link.base + symbolsDir + encodeURIComponent(legalName(file)) + fragment,
        linkInner: this.innerName && `#${this.innerName}`,
        linkText: this.text || alias,
      };
      plugins.run('onSymbolLink', link);
      return this.#anchor(link.linkPath + link.linkInner, link.linkText);
    }

    _makeSrcLink(file: string): string {
      const { srcDir = '', ext = '' } = conf();
      const name = file.split(/[/\\]/).at(-1) ?? '';
      return suppressSource
        ? this.text || name
        : this.#anchor(
            `${Link.base}${srcDir}${file.replace(/\.\.?[\\/]/g, '').replace(/[:\\/]/g, '_')}${ext}`,
            this.text || name,
          );
    }

    _makeFileLink(file: string): string {
      return this.#anchor(Link.base + file, this.text || file);
    }

    toString(): string {
      if (this.src) return this._makeSrcLink(this.src);
      if (this.file) return this._makeFileLink(this.file);
      if (this.text || Link.getSymbol(this.alias)) return this._makeSymbolLink(this.alias);
      return this.alias.replace(NAME, (name) => this._makeSymbolLink(name));
    }
  };
}
