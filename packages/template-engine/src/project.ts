import type { ApiPackage, Doclet, DocletIndex } from '@docweave/doclets';
import type { Release } from './release.js';

/** A Markdown or HTML text that goes with the reference. */
export interface Document {
  /** An absolute path. */
  path: string;
  text: string;
  format: 'markdown' | 'html';
}

/** A tutorial or guide. */
export interface Guide extends Document {
  /** What `{@tutorial name}` calls it. */
  name: string;
  title: string;
  children: Guide[];
}

/** A file that doclets come from. */
export interface SourceFile {
  /** An absolute path. */
  path: string;
  /** The path below the common folder of all documented files, with forward slashes. */
  name: string;
  /** While watching: it changed since the last build, so its pages are the ones that someone is waiting for. */
  changed?: boolean;
  read(): string;
}

/** A package whose public API is shown. */
export interface PublicPackage {
  /** What its package.json promises, as `api.json` has it. */
  contract?: ApiPackage['contract'];
  name: string;
  version?: string;
  description?: string;
  readme?: Document;
  /** The longnames of its entry points' modules, the main one first. */
  entryPoints: string[];
}

/** Everything that a template may show. */
export interface Project {
  /** The symbols to show. Uncommented, ignored and filtered ones are already left out. */
  index: DocletIndex;
  /** Every doclet, also those that the index leaves out. */
  doclets?: readonly Doclet[];
  sources: readonly SourceFile[];
  /** The guides that have no parent. */
  guides: readonly Guide[];
  /** Files and folders that guides need, as absolute paths. */
  resources?: readonly string[];
  readme?: Document;
  /**
   * Present where the index holds what users can import, under the names that they import it by: `module:kiln.Pot`
   * wherever its file lies. A workspace has several.
   */
  packages?: readonly PublicPackage[];
  /** The address, in a dependency's site, of a name as written in `from`'s file. Present with `externalDocs`. */
  externalUrlOf?: (name: string, from?: Doclet) => string | undefined;
  /** Present under `--keep-versions`. */
  release?: Release;
  /** The fields of package.json. */
  package?: { name?: string; version?: string; description?: string; [field: string]: unknown };
}

/** Every guide, each before its children. */
export function allGuides(guides: readonly Guide[]): Guide[] {
  return guides.flatMap((guide) => [guide, ...allGuides(guide.children)]);
}
