import { legalName } from './io.js';
import type { SymbolSet } from './symbol-set.js';
import { type ToolkitSymbol, aliasOf } from './symbol.js';

/** Where a template says its pages are: its `publish.conf`. */
export interface PublishConf {
  ext?: string;
  symbolsDir?: string;
  srcDir?: string;
}

const NAME = /&\w+;|[\w$#:~/-]+(?:\.[\w$#:~/-]+)*/g;

/** Makes Toolkit's `Link` class. Templates set its static fields and replace its methods, so each run has its own. */
export function createLinkClass(symbols: SymbolSet, conf: () => PublishConf, suppressSource: boolean): unknown {
  return class Link {
    static base = '';
    static hashPrefix = '';
    static symbolSet = symbols;
    static currentSymbol?: ToolkitSymbol;
    static filemap?: Record<string, string>;
    static symbolNameToLinkName = ({ isEvent, isStatic, isInner, name }: ToolkitSymbol): string =>
      Link.hashPrefix + (isEvent ? 'event:' : isStatic ? '.' : isInner ? '-' : '') + name;
    static getSymbol = (alias: string): ToolkitSymbol | undefined =>
      Link.symbolSet.getSymbol(aliasOf(alias.startsWith('#') ? (Link.currentSymbol?.alias ?? '') + alias : alias));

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
      return `<a href="${url}"${this.targetName ? ` target="${this.targetName}"` : ''}>${this.text || text}</a>`;
    }

    _makeSymbolLink(alias: string): string {
      const symbol = Link.getSymbol(alias);
      if (!symbol) return this.text || alias;
      const { symbolsDir = '', ext = '' } = conf();
      const hasPage = symbol.is('CONSTRUCTOR') || symbol.isNamespace;
      const page = hasPage ? symbol.alias : symbol.memberOf || '_global_';
      const fragment = this.innerName || (hasPage ? '' : Link.symbolNameToLinkName(symbol));
      return this.#anchor(
        `${Link.base}${symbolsDir}${encodeURIComponent(legalName((Link.filemap && Object.hasOwn(Link.filemap, page) ? Link.filemap[page] : page) + ext))}${fragment && `#${fragment}`}`,
        alias,
      );
    }

    _makeSrcLink(file: string): string {
      const { srcDir = '', ext = '' } = conf();
      const name = file.split(/[/\\]/).at(-1) ?? '';
      return suppressSource
        ? this.text || name
        : this.#anchor(`${Link.base}${srcDir}${file.replace(/\.\.?[\\/]/g, '').replace(/[:\\/]/g, '_')}${ext}`, name);
    }

    _makeFileLink(file: string): string {
      return this.#anchor(Link.base + file, file);
    }

    toString(): string {
      if (this.src) return this._makeSrcLink(this.src);
      if (this.file) return this._makeFileLink(this.file);
      if (this.text || Link.getSymbol(this.alias)) return this._makeSymbolLink(this.alias);
      return this.alias.replace(NAME, (name) => this._makeSymbolLink(name));
    }
  };
}
