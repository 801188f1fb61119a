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
  /** The longname of the symbol whose `@document` leads to it. Like a comment, it is then not trusted to hold scripts. */
  owner?: string;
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

/** The configuration's `order`. */
export interface Order {
  sort?: readonly string[];
  groups?: readonly string[];
  categories?: readonly string[];
  defaultCategory?: string;
  categorizeByGroup?: boolean;
}

/** A page that another generator wrote, and what it was about. With no subject, it is the home page. */
export interface FormerPage {
  /** Relative to the destination. */
  file: string;
  longname?: string;
  guide?: string;
  package?: string;
  /** It listed the whole API. */
  isReference?: boolean;
  /** Its subject was one of several on the page, under this id. */
  anchor?: string;
  /** The namepath that each of its ids stood for. */
  anchors?: ReadonlyMap<string, string>;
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
  order?: Order;
  /** The addresses to keep, the most fitting one of each subject first. */
  formerPages?: readonly FormerPage[];
  /** Present under `--keep-versions`. */
  release?: Release;
  /** The fields of package.json. */
  package?: { name?: string; version?: string; description?: string; [field: string]: unknown };
}

/** Every guide, each before its children. */
export function allGuides(guides: readonly Guide[]): Guide[] {
  return guides.flatMap((guide) => [guide, ...allGuides(guide.children)]);
}
