import {
  type Diagnostic,
  type Doclet,
  type DocletIndex,
  type ParsedFile,
  type TagRegistry,
  TypeReader,
  indexDoclets,
  withoutTypeArguments,
} from '@docweave/doclets';
import { Lines, isComponentFile, isFile, readText } from '@docweave/files';
import { parseSyntax, splitComponentFile } from '@docweave/parser';
import { addAnswers, componentOf } from './complete.js';
import { readAngular } from './readers/angular.js';
import { addManifest, elementsIn } from './readers/element-manifest.js';
import { type Registration, readElements, registrationsIn } from './readers/elements.js';
import { readJsx } from './readers/jsx.js';
import { slotsIn } from './readers/markup.js';
import { addSvelteEvents } from './readers/svelte-events.js';
import { readSvelteDeclarations, readSvelteFile } from './readers/svelte.js';
import { readVueFile, readVueScript } from './readers/vue.js';
import { Sketch } from './sketch.js';
import { Source, type Tools } from './source.js';

/** The first whose pattern a file's text has reads it. */
const READERS: readonly [pattern: RegExp, read: (source: Source) => Sketch[]][] = [
  [/["']@angular\/core["']/, readAngular],
  [/["']svelte["']/, readSvelteDeclarations],
  [/["']vue["']/, readVueScript],
  [/["']@stencil\/core["']/, readElements],
  [
    /["'](react|preact|solid-js)(\/[\w-]+)?["']|\bReact\.|\bJSX\.Element|\/>/,
    (source) => [...readJsx(source), ...readElements(source)],
  ],
  [/\bextends\b/, readElements],
];

/** Finds the components of one build. */
export class ComponentReader {
  readonly #tools: Tools;
  readonly #sketches = new Map<ParsedFile, Sketch[]>();
  readonly #registrations = new Map<ParsedFile, Registration[]>();

  /** @param diagnostics - Receives the faults in markup and manifests. */
  constructor(
    tags: TagRegistry,
    readonly diagnostics: Diagnostic[],
  ) {
    this.#tools = { tags, types: new TypeReader() };
  }

  #sourceOf(file: ParsedFile, text: string, name = file.path): Source | undefined {
    const tree = parseSyntax(text, name, 'module', true);
    return 'program' in tree ? new Source(file, text, tree, this.#tools) : undefined;
  }

  /** Adds what a `.vue` or `.svelte` file says to a sketch. */
  #readComponentFile(file: ParsedFile, sketch: Sketch, name: string, text: string): void {
    const { code, ending, instance } = splitComponentFile(text, name);
    const source = this.#sourceOf(file, code, name + ending);
    if (source && sketch.component.framework === 'vue') readVueFile(source, sketch);
    else if (source) {
      readSvelteFile(source, sketch, instance);
      addSvelteEvents(source, sketch, text);
    }
    const { slots, fault } = slotsIn(text);
    for (const slot of slots) sketch.add('slots', slot);
    const hint = 'Correct the markup. The script is documented all the same.';
    if (fault)
      this.diagnostics.push({
        code: 'invalid-markup',
        severity: 'warning',
        message: `${fault.message}, so slots may be missing.`,
        hint,
        file: name,
        line: new Lines(text).lineAt(fault.offset),
      });
  }

  /** Declarations have no defaults, but the component's own file may be published beside them. */
  #addOriginal(file: ParsedFile, sketch: Sketch): void {
    const name = file.path.replace(/\.d\.ts$/, '');
    if (!isComponentFile(name) || !isFile(name)) return;
    const original = new Sketch([], sketch.component.framework);
    this.#readComponentFile(file, original, name, readText(name, undefined, []) ?? '');
    for (const [prop, facts] of original.known) sketch.note(prop, facts);
    for (const { name: prop, defaultvalue } of original.component.props ?? [])
      if (defaultvalue !== undefined) sketch.note(prop, { defaultvalue });
  }

  #sketchesOf(file: ParsedFile, text: string): Sketch[] {
    if (isComponentFile(file.path)) {
      const doclets = file.doclets.filter(
        ({ longname, kind }) => longname === file.exports.get('default') && kind !== 'module',
      );
      const sketch = new Sketch(doclets, /\.vue$/i.test(file.path) ? 'vue' : 'svelte');
      this.#readComponentFile(file, sketch, file.path, text);
      return [sketch];
    }
    const read = READERS.find(([pattern]) => pattern.test(text))?.[1];
    const registers = /\.define\(|HTMLElementTagNameMap/.test(text);
    const source = (read ?? registers) ? this.#sourceOf(file, text) : undefined;
    if (source && registers) this.#registrations.set(file, registrationsIn(source));
    const sketches = source && read ? read(source) : [];
    for (const sketch of sketches) this.#addOriginal(file, sketch);
    return sketches;
  }

  /** Sketches a file's components, and gives the file the `typeQueries` that they need. */
  read(file: ParsedFile): void {
    if (this.#sketches.has(file)) return;
    const sketches = this.#sketchesOf(file, file.text ?? readText(file.path, undefined, []) ?? '').filter(
      ({ doclets }) => doclets.length,
    );
    this.#sketches.set(file, sketches);
    file.typeQueries = sketches.flatMap(({ queries }) => queries.map(({ query }) => query));
  }

  #register(index: DocletIndex, byLongname: ReadonlyMap<string, Sketch>): void {
    for (const [{ doclets }, registrations] of this.#registrations)
      for (const [tag, name] of registrations) {
        const sketch = byLongname.get(index.resolve(name, doclets[0]) ?? '');
        if (sketch?.component.framework !== 'element') continue;
        sketch.component.tag ??= tag;
        sketch.isGuess = false;
      }
  }

  /**
   * Gives doclets their `component`, once the checker has answered.
   * @param manifests - The paths of custom-elements.json files.
   */
  complete(files: readonly ParsedFile[], manifests: readonly string[] = []): void {
    const index = indexDoclets(
      files.flatMap(({ doclets }) => doclets),
      files,
    );
    const { types } = this.#tools;
    const byLongname = new Map<string, Sketch>();
    const elements = new Map(manifests.flatMap((file) => [...elementsIn(file, this.diagnostics)]));
    for (const [file, sketches] of this.#sketches)
      for (const sketch of sketches) {
        const names = sketch.doclets.flatMap(({ localName, name }) => localName ?? name);
        const element = names.map((name) => elements.get(name)).find(Boolean);
        if (element && sketch.component.framework === 'element') addManifest(sketch, element, types);
        addAnswers(
          sketch,
          sketch.queries.map(({ query }) => file.checked?.queries?.get(query)),
          index,
          types,
        );
        for (const { longname } of sketch.doclets)
          if (!sketch.isGuess || !byLongname.has(longname)) byLongname.set(longname, sketch);
      }
    this.#register(index, byLongname);

    const parentsOf = (doclet: Doclet): string[] =>
      [...(doclet.augments ?? []), ...(doclet.mixinCall?.bases ?? [])].flatMap(
        (name) => index.resolve(withoutTypeArguments(name), doclet) ?? [],
      );
    for (const sketch of new Set(byLongname.values())) {
      const aliased = sketch.aliasOf && index.resolve(sketch.aliasOf, sketch.doclets[0]);
      const original = byLongname.get(aliased ?? '') ?? sketch;
      const line = new Set([original]);
      for (const { doclets } of line)
        for (const parent of doclets.flatMap(parentsOf)) line.add(byLongname.get(parent) ?? original);
      if ([...line].every(({ isGuess }) => isGuess)) continue;
      const component = componentOf([...line]);
      for (const doclet of sketch.doclets) doclet.component = component;
    }
  }
}
