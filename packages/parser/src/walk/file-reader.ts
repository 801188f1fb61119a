import path from 'node:path';
import {
  type CodeMeta,
  type Doclet,
  type DocletType,
  type Draft,
  type FileHooks,
  type Meta,
  type ParsedFile,
  type Problem,
  type TagRegistry,
  type TypeReader,
  completeName,
  cutComment,
  namepathSteps,
  placeOf,
  readComment,
} from '@docweave/doclets';
import { Lines, isDeclarationFile } from '@docweave/files';
import type { Node } from '@oxc-project/types';
import { startWithDecorators, unwrap } from '../code/expressions.js';
import { behindWrappers } from '../code/wrapped.js';
import { type DocComment, DocComments } from '../source/doc-comments.js';
import { numberNodes } from '../source/node-numbers.js';
import { withSlashComments } from '../source/slash-comments.js';
import { type SyntaxTree, isTypeScript } from '../source/syntax-tree.js';
import type { Derived } from './values/derived-values.js';
import { noteVirtualFormerNames, taggedNaming } from './naming/former-names.js';
import type { Heritage } from './classes/heritage.js';
import { visibleSource } from './types/hidden-members.js';
import type { Reference } from './values/references.js';
import type { LexicalScope } from './scope.js';
import type { Structure } from './types/structure.js';
import type { ExportPrefix } from './values/variables.js';
import type { Invocation } from './naming/wrappers.js';

/** How to read one file. */
export interface ReadOptions {
  tags: TagRegistry;
  types: TypeReader;
  /** The file's path below the common folder of all sources, with forward slashes. */
  relativePath: string;
  /** Also make doclets for the uncommented insides of functions, as `-X` shows them. */
  locals: boolean;
  /** The module that the file is, unless a tag says otherwise. Uncommented signatures then come from the code. */
  moduleName?: string;
  hooks?: FileHooks;
}

const hasModuleTag = ({ text }: DocComment, file: string): boolean =>
  text.includes('@module') && cutComment(text, file).tags.some(({ title }) => title === 'module');
const STRING_OR_COMMENT = /"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'|`(?:\\.|[^`\\])*`|\/\/.*|\/\*[^]*?\*\//g;
const MOST_STEPS = 200;
const LONGEST_NAME = 10_000;

const isOverlong = (longname: string): boolean =>
  longname.length > LONGEST_NAME || (longname.length > MOST_STEPS && namepathSteps(longname).length > MOST_STEPS);

/** The state of one walk through one file. */
export class FileReader {
  readonly comments: DocComments;
  readonly typescript: boolean;
  top: LexicalScope;
  /** Local names that are exported, to be settled when the walk ends. Without `as`, its members are. */
  exportedLocals: { local: string; as?: string }[] = [];
  references: Reference[] = [];
  /** The doclets of assignments that only announce an export, which yield to its declaration. */
  placeholders = new Set<Doclet>();
  /** The variables that are `module.exports` under another name. */
  readonly exportsObjects = new Set<string>();
  /** The longname of each TypeScript namespace, to what it exports. */
  readonly namespaceMembers = new Map<string, Doclet[]>();
  /** The longname of each exported variable and of the default export, to its name in the code. */
  readonly localNames = new Map<string, string>();
  /** The code's own doclet for a class or object, to the longname that the comment in front of it gives. */
  readonly namedByComment = new Map<Doclet, string>();
  /** How the functions that are wrappers get called. */
  readonly invocations = new Map<Node, Invocation>();
  /** The doclets of TypeScript signatures that have no body. */
  readonly bodiless = new Set<Doclet>();
  /** The doclets of the comments in export lists, which describe what is declared elsewhere. */
  readonly commentedExports: Doclet[] = [];
  readonly derived: Derived[] = [];
  readonly heritage: Heritage[] = [];
  /** The pieces of each commented type. Its comments are claimed once, but several doclets may have the type. */
  readonly structures = new Map<Node, Structure>();
  readonly #lines: Lines;
  readonly #numbers?: Map<Node, number>;
  readonly #filename: string;
  readonly #folder: string;

  constructor(
    /** The file, or the `declare module` block that is being walked. */
    public file: ParsedFile,
    readonly text: string,
    readonly tree: SyntaxTree,
    readonly options: ReadOptions,
    /** Walks a node that no symbol holds. */
    readonly visit: (node: Node, scope: LexicalScope, prefix?: ExportPrefix) => void,
    /** What tells the code's language, where the file's name does not. */
    ending = file.path,
  ) {
    const written = tree.comments.map(({ start, end }) => ({ text: text.slice(start, end), start, end }));
    const found = options.moduleName === undefined ? written : withSlashComments(text, written);
    this.typescript = isTypeScript(ending);
    // JSDoc gives the code after an `@import` comment an entry, and so an address.
    const importsDescribe = options.moduleName === undefined && !this.typescript;
    this.comments = new DocComments(text, options.hooks?.comments?.(found) ?? found, importsDescribe);
    this.top = { bindings: file.locals, ambient: isDeclarationFile(file.path) };
    this.#lines = new Lines(text);
    this.#filename = path.basename(file.path);
    this.#folder = path.dirname(file.path);
    if (options.locals) this.#numbers = numberNodes(tree);
    file.nodeCount = this.#numbers ? this.#numbers.size + 1 : 0;
  }

  /** Walks a `declare module` block. Its names are its own, and all else that it says goes to the file. */
  within(block: ParsedFile, walk: () => void): void {
    const { file, top, exportedLocals, references, placeholders } = this;
    const { doclets, diagnostics, nameless, aliases } = file;
    this.file = { ...block, doclets, diagnostics, nameless, aliases };
    this.top = { bindings: block.locals, ambient: true };
    this.exportedLocals = [];
    this.references = [];
    this.placeholders = new Set();
    walk();
    Object.assign(this, { file, top, exportedLocals, references, placeholders });
  }

  /** Exports decide what is shown, rather than comments. */
  get showsExports(): boolean {
    return this.options.moduleName !== undefined;
  }

  /** Whether the code is read as the language has it. JavaScript that is given by path is read as JSDoc 4 reads it. */
  get followsCode(): boolean {
    return this.typescript || this.showsExports;
  }

  /** What is behind a value such as `memo(Rating)`. To JSDoc, that is just a call. */
  behindWrappers(value: Node): Node {
    return this.showsExports ? behindWrappers(value, this.tree.program.body, this.text) : unwrap(value);
  }

  /** JSDoc has no names to compare with where a module is named after its file. */
  get isNamedAsInJsdoc(): boolean {
    return !this.file.doclets[0]?.implicit;
  }

  source({ start, end }: Node): string {
    return this.text.slice(start, end);
  }

  /** A type's text without its comments. */
  typeText(annotation: Node): string {
    const text = visibleSource(this, annotation);
    return text.includes('/') ? text.replace(STRING_OR_COMMENT, (all) => (all.startsWith('/') ? '' : all)) : text;
  }

  /** The type that an annotation spells. */
  typeOf(annotation: Node): DocletType | undefined {
    return this.options.types.read(this.typeText(annotation).replace(/^\|\s*/, '')).param.type;
  }

  /** The place of a comment, or of a node together with its code. */
  metaAt(offset: number, node?: Node, code: CodeMeta = {}): Meta {
    const lineno = this.#lines.lineAt(offset);
    const columnno = offset - this.#lines.startOf(lineno);
    const filename = this.#filename;
    if (!node) return { filename, lineno, columnno, path: this.#folder, code };
    const number = this.#numbers?.get(node);
    const numbered = number ? { id: `astnode${number}`, ...code } : code;
    return { range: [node.start, node.end], filename, lineno, columnno, path: this.#folder, code: numbered };
  }

  /** Claims the comments in front of a node, after reading those that stand alone before them. */
  claim(node: Node): readonly DocComment[] {
    const decorated = startWithDecorators(node);
    this.readUpTo(decorated);
    const comments = this.comments.claim(decorated);
    // The code right after a module's comment is already inside that module.
    if (comments.some((comment) => hasModuleTag(comment, this.options.relativePath))) {
      for (const comment of comments) this.readAlone(comment);
      return [];
    }
    return comments.length || decorated === node.start ? comments : this.comments.claim(node.start);
  }

  /** Reads the comments before an offset that no code has claimed. */
  readUpTo(offset: number): void {
    for (let comment; (comment = this.comments.nextBefore(offset));) this.readAlone(comment);
  }

  /** Reads a comment that describes no code. */
  readAlone(comment: DocComment): void {
    for (const draft of this.read(comment, this.metaAt(comment.start)))
      if (draft.doclet.name) this.addVirtual(draft, comment);
      else this.file.nameless.push(draft.doclet);
  }

  /** Lets plugins see and change a comment, once. */
  announce(comment: DocComment): void {
    if (comment.announced || !this.options.hooks?.comment) return;
    comment.announced = true;
    comment.text = this.options.hooks.comment(comment, this.metaAt(comment.start));
  }

  read(comment: DocComment, meta: Meta, listsEvents = false): Draft[] {
    this.announce(comment);
    if (!comment.text) return [];
    const { tags, types, relativePath } = this.options;
    const report = (problem: Problem, offset: number): void => {
      const line = this.#lines.lineAt(comment.start) + offset;
      const snippet = this.#lines.textOf(line);
      this.file.diagnostics.push({
        ...problem,
        file: this.file.path,
        line,
        column: Math.max(snippet.indexOf('@'), 0) + 1,
        snippet,
      });
    };
    return readComment(comment.text, meta, {
      tags,
      types,
      relativePath,
      imports: this.file.imports,
      listsEvents,
      report,
    });
  }

  #refuse(doclet: Doclet): void {
    if (doclet.undocumented) return;
    const message = `This symbol is left out: its name has over ${MOST_STEPS} parts or ${LONGEST_NAME} characters.`;
    const hint = 'Give it a shorter name with @name or @alias.';
    this.file.diagnostics.push({ code: 'name-too-long', severity: 'warning', message, hint, ...placeOf(doclet) });
  }

  /** Adds a doclet whose comment names it, and which therefore describes no code. */
  addVirtual(draft: Draft, comment: DocComment): void {
    const { doclet } = draft;
    const written = doclet.name;
    const renamed =
      doclet.kind === 'typedef' &&
      doclet.type?.names.length === 1 &&
      /^import\(\s*['"]([^'"]+)['"]\s*\)(?:\.([\w$.]+))?$/.exec(doclet.type.names[0] ?? '');
    if (renamed) {
      this.file.imports.set(written, { specifier: renamed[1] ?? '', name: renamed[2] ?? '*' });
      (this.file.importedTypedefs ??= []).push(written);
      return;
    }
    if (doclet.meta?.range) doclet.meta = this.metaAt(comment.start);
    doclet.kind ||= 'member';
    const tagged = taggedNaming(doclet);
    completeName(doclet, { module: this.file.module });
    noteVirtualFormerNames(this, draft, tagged, comment);
    if (doclet.kind === 'typedef') this.file.locals.set(written, doclet.longname);
    this.add(doclet);
  }

  add(doclet: Doclet): void {
    if (isOverlong(doclet.longname)) return this.#refuse(doclet);
    if (doclet.kind === 'module' && !doclet.undocumented) this.file.module = doclet.longname;
    if (this.options.hooks?.doclet?.(doclet) !== false) this.file.doclets.push(doclet);
  }
}
