import { createRequire } from 'node:module';
import path from 'node:path';
import type { ComponentReader } from '@docweave/components';
import type { Inputs } from '@docweave/config';
import type { ParsedFile, TagRegistry } from '@docweave/doclets';
import { type Diagnostic, isComponentFile, isFile } from '@docweave/files';

/** What only a project with components has in some file. */
const SIGN =
  /["'](react|preact|solid-js|vue|svelte|lit|@angular\/core|@stencil\/core)["'/]|extends (HTML\w*|Lit)Element\b|HTMLElementTagNameMap/;

/** Reads components as their files are parsed. A project without any never loads what reads them. */
export class Components {
  #reader: ComponentReader | undefined;
  readonly #manifests: string[];

  constructor(
    { packages = [] }: Inputs,
    readonly tags: TagRegistry,
    readonly diagnostics: Diagnostic[],
  ) {
    this.#manifests = packages
      .flatMap(({ folder, fields: { customElements } }) =>
        path.resolve(folder, String(customElements ?? 'custom-elements.json')),
      )
      .filter(isFile);
  }

  /** Comes before the checker is asked about a file. */
  onParsed(file: ParsedFile): void {
    if (
      !this.#reader &&
      (this.#manifests.length ||
        isComponentFile(file.path) ||
        /\.[jt]sx$/.test(file.path) ||
        SIGN.test(file.text ?? ''))
    ) {
      const loaded = createRequire(import.meta.url)('@docweave/components') as {
        ComponentReader: typeof ComponentReader;
      };
      this.#reader = new loaded.ComponentReader(this.tags, this.diagnostics);
    }
    this.#reader?.read(file);
  }

  /** Comes after the checker has answered. */
  complete(files: readonly ParsedFile[]): void {
    this.#reader?.complete(files, this.#manifests);
  }
}
