import path from 'node:path';
import type { Doclet } from '@docweave/doclets';
import { type Project, createLinks, displayName } from '@docweave/template-engine';
import { ToolkitSymbol, aliasOf, symbolOf } from './symbol.js';

/** A source file, as version 1 gives it. */
interface DocFile {
  path: string;
  filename: string;
  overview: ToolkitSymbol;
  symbols: ToolkitSymbol[];
  namespaces: ToolkitSymbol[];
  fileGroup: SymbolSet;
}

/** Version 2's symbol set, which also serves as version 1's file group. */
export class SymbolSet {
  readonly files: DocFile[] = [];
  readonly #byAlias = new Map<string, ToolkitSymbol>();

  constructor(project: Project, cwd: string) {
    const links = createLinks(project);
    const files = new Map(
      project.sources.map((source) => {
        const name = path.relative(cwd, source.path);
        const overview = Object.assign(new ToolkitSymbol(path.basename(name), [], 'FILE'), { alias: name });
        return [
          source,
          {
            path: name,
            filename: path.basename(name),
            overview,
            symbols: [],
            namespaces: [],
            fileGroup: this,
          } as DocFile,
        ];
      }),
    );
    this.files.push(...files.values());
    this.addSymbol(Object.assign(new ToolkitSymbol('_global_', [], 'CONSTRUCTOR'), { isNamespace: true }));

    const made = new Map<Doclet, ToolkitSymbol>();
    for (const doclet of project.index.doclets.filter(
      ({ inherited, inherits }) => !inherited || !project.index.get(inherits ?? ''),
    )) {
      const hasPage = links.pageOf(doclet.longname)?.owner?.doclet === doclet;
      if (!hasPage && links.pageOf(doclet.longname)) continue;
      const source = links.sourceOf(doclet);
      const file = source && files.get(source);
      const symbol = symbolOf(
        doclet,
        hasPage ? aliasOf(doclet.longname) : displayName(doclet),
        hasPage && doclet.kind !== 'class' && doclet.kind !== 'interface',
      );
      Object.assign(symbol, { srcFile: file?.path ?? '', file });
      made.set(doclet, symbol);
      if (doclet.kind === 'file' && file)
        file.overview = Object.assign(symbol, { alias: file.path, name: file.filename });
      else file?.symbols.push(symbol);
      if (symbol.isNamespace) file?.namespaces.push(symbol);
      if (!this.hasSymbol(symbol.alias)) this.addSymbol(symbol);
    }

    for (const { owner, members } of links.pages) {
      const parent = this.getSymbol(owner ? aliasOf(owner.longname) : '_global_');
      for (const { doclet, longname } of members) {
        // An inherited member is its ancestor's symbol, which is how templates tell that it is inherited.
        const member = made.get(doclet) ?? this.getSymbol(aliasOf(doclet.inherits ?? ''));
        if (!parent || !member || links.pageOf(longname)) continue;
        if (!owner) member.memberOf = '_global_';
        (member.isEvent ? parent.events : member.is('FUNCTION') ? parent.methods : parent.properties).push(member);
      }
    }
  }

  addSymbol(symbol: ToolkitSymbol): void {
    this.#byAlias.set(symbol.alias, symbol);
  }

  getSymbol(alias: string): ToolkitSymbol | undefined {
    return this.#byAlias.get(String(alias));
  }

  getSymbolByName(name: string): ToolkitSymbol | undefined {
    return this.getSymbol(name) ?? this.toArray().find((symbol) => symbol.name === name);
  }

  hasSymbol(alias: string): boolean {
    return this.#byAlias.has(String(alias));
  }

  keys(): string[] {
    return [...this.#byAlias.keys()];
  }

  toArray(): ToolkitSymbol[] {
    return [...this.#byAlias.values()];
  }
}
