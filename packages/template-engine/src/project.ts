import type { DocletIndex } from '@docweave/doclets';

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

/** Everything that a template may show. */
export interface Project {
  /** The symbols to show. Uncommented, ignored and filtered ones are already left out. */
  index: DocletIndex;
  sources: readonly SourceFile[];
  /** The guides that have no parent. */
  guides: readonly Guide[];
  /** Files and folders that guides need, as absolute paths. */
  resources?: readonly string[];
  readme?: Document;
  /** The fields of package.json. */
  package?: { name?: string; version?: string; description?: string; [field: string]: unknown };
}

/** Every guide, each before its children. */
export function allGuides(guides: readonly Guide[]): Guide[] {
  return guides.flatMap((guide) => [guide, ...allGuides(guide.children)]);
}
