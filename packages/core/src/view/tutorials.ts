import fs from 'node:fs';
import path from 'node:path';
import { type Diagnostic, readJson, readText, scanFolder } from '@docweave/files';
import type { Guide } from '@docweave/template-engine';
import type { Settings } from '../settings.js';

/** What a JSON file says of a tutorial. `children` lists names, or describes them in turn. */
interface Outline {
  title?: unknown;
  children?: unknown;
}

const FORMATS: ReadonlyMap<string, Guide['format']> = new Map([
  ...['.md', '.markdown', '.mk'].map((ending) => [ending, 'markdown'] as const),
  ...['.html', '.htm', '.xhtml', '.xml'].map((ending) => [ending, 'html'] as const),
]);

/** Applies the titles and hierarchy of the JSON files. */
class Outliner {
  readonly parents = new Map<Guide, Guide>();

  constructor(
    readonly guides: ReadonlyMap<string, Guide>,
    readonly diagnostics: Diagnostic[],
  ) {}

  #warn(file: string, code: string, message: string, hint: string): void {
    this.diagnostics.push({ code, severity: 'warning', message, hint, file });
  }

  #find(name: string, file: string): Guide | undefined {
    const guide = this.guides.get(name);
    if (!guide)
      this.#warn(
        file,
        'unknown-tutorial',
        `There is no tutorial named "${name}".`,
        "A tutorial's name is its file name without the ending.",
      );
    return guide;
  }

  adopt(parent: Guide, child: Guide, file: string): void {
    for (let above: Guide | undefined = parent; above; above = this.parents.get(above)) {
      if (above === child)
        return this.#warn(
          file,
          'cycle',
          `The tutorial "${child.name}" would be inside itself.`,
          `Remove it from the children of "${parent.name}".`,
        );
    }
    const former = this.parents.get(child);
    if (former) former.children = former.children.filter((each) => each !== child);
    this.parents.set(child, parent);
    parent.children.push(child);
  }

  apply(name: string, outline: Outline | null, file: string): Guide | undefined {
    const guide = this.#find(name, file);
    if (!guide) return undefined;
    if (typeof outline?.title === 'string' && outline.title) guide.title = outline.title;
    const listed = outline?.children ?? [];
    const children = Array.isArray(listed)
      ? listed.map((child) => this.#find(String(child), file))
      : this.applyAll(listed, file);
    for (const child of children) if (child) this.adopt(guide, child, file);
    return guide;
  }

  applyAll(outlines: unknown, file: string): (Guide | undefined)[] {
    if (Array.isArray(outlines)) return outlines.flatMap((each) => this.applyAll(each, file));
    return Object.entries(Object(outlines) as Record<string, Outline>).map(([name, outline]) =>
      this.apply(name, outline, file),
    );
  }
}

function filesIn(written: string, { cwd, config }: Settings, diagnostics: Diagnostic[]): string[] {
  const folder = path.resolve(cwd, written);
  if (fs.existsSync(folder))
    return scanFolder(folder, config.opts.recurse ? config.recurseDepth : 1, () => false, diagnostics, true).files;
  const message = `The tutorials folder ${written} does not exist.`;
  diagnostics.push({ code: 'missing-input', severity: 'error', message, hint: 'Check the path after -u.' });
  return [];
}

/** Reads the folders that `-u` names into a tree of guides. */
export function readTutorials(settings: Settings, diagnostics: Diagnostic[]): Guide[] {
  const { opts } = settings.config;
  const folders = [opts.tutorials || [], opts['more-tutorials'] ?? []].flat();
  const files = [...new Set(folders.flatMap((folder) => filesIn(folder, settings, diagnostics)))];
  const guides = new Map<string, Guide>();
  for (const file of files) {
    const { name: stem, ext, dir } = path.parse(file);
    const format = FORMATS.get(ext.toLowerCase());
    const text = format && readText(file, opts.encoding, diagnostics);
    if (!format || text === undefined) continue;
    // The first of a name keeps it, and the others start with their folder's.
    let name = guides.has(stem) ? `${path.basename(dir)}-${stem}` : stem;
    while (guides.has(name)) name += '_';
    guides.set(name, { name, title: name, path: file, text, format, children: [] });
  }

  const outliner = new Outliner(guides, diagnostics);
  for (const file of files.filter((each) => /\.json$/i.test(each))) {
    const outline = readJson(file, opts.encoding, diagnostics) as Outline | null | undefined;
    if (typeof outline?.title === 'string' || Array.isArray(outline?.children))
      outliner.apply(path.parse(file).name, outline, file);
    else outliner.applyAll(outline, file);
  }
  // Where no JSON gives an outline, the folder vans/ holds the children of vans.md.
  const byStem = new Map(Array.from(guides.values(), (guide) => [guide.path.replace(/\.\w+$/, ''), guide]));
  for (const guide of outliner.parents.size ? [] : guides.values()) {
    const parent = byStem.get(path.dirname(guide.path));
    if (parent) outliner.adopt(parent, guide, guide.path);
  }
  return [...guides.values()].filter((guide) => !outliner.parents.has(guide));
}
