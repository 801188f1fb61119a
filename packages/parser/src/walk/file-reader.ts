import path from 'node:path';
import type { CodeMeta, Doclet, DocletType, Meta } from '@docweave/doclets';
import {
  type Draft,
  type ParsedFile,
  type Problem,
  type TagRegistry,
  type TypeReader,
  completeName,
  namepathSteps,
  placeOf,
  readComment,
} from '@docweave/doclets/internal';
import type { Node } from '@oxc-project/types';
import type { ParseHooks } from '../hooks.js';
import { type DocComment, DocComments } from '../source/doc-comments.js';
import { Lines } from '../source/lines.js';
import { numberNodes } from '../source/node-numbers.js';
import { type SyntaxTree, isTypeScript } from '../source/syntax-tree.js';
import type { LexicalScope } from './scope.js';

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
  hooks?: ParseHooks;
}

const MODULE_TAG = /(?:^\/\*\*|\n)[ \t*]*@module\b/;
const MOST_STEPS = 200;
const LONGEST_NAME = 10_000;

const isOverlong = (longname: string): boolean =>
  longname.length > LONGEST_NAME || (longname.length > MOST_STEPS && namepathSteps(longname).length > MOST_STEPS);

/** The state of one walk through one file. */
export class FileReader {
  readonly comments: DocComments;
  readonly typescript: boolean;
  readonly top: LexicalScope;
  /** Top-level local name to the names it is exported under further down. */
  readonly exportedAs = new Map<string, string[]>();
  /** Local names that are exported, to be settled when the walk ends. */
  readonly exportedLocals: { local: string; as: string }[] = [];
  /** The doclets of TypeScript signatures that have no body. */
  readonly bodiless = new Set<Doclet>();
  readonly #lines: Lines;
  readonly #numbers?: Map<Node, number>;
  readonly #filename: string;
  readonly #folder: string;

  constructor(
    readonly file: ParsedFile,
    readonly text: string,
    readonly tree: SyntaxTree,
    readonly options: ReadOptions,
    /** Walks a node that no symbol holds. */
    readonly visit: (node: Node, scope: LexicalScope) => void,
  ) {
    this.comments = new DocComments(text, tree.comments);
    this.typescript = isTypeScript(file.path);
    this.top = { bindings: file.locals };
    this.#lines = new Lines(text);
    this.#filename = path.basename(file.path);
    this.#folder = path.dirname(file.path);
    if (options.locals) this.#numbers = numberNodes(tree);
    file.nodeCount = this.#numbers ? this.#numbers.size + 1 : 0;
  }

  source({ start, end }: Node): string {
    return this.text.slice(start, end);
  }

  /** The type that an annotation spells. */
  typeOf(annotation: Node): DocletType | undefined {
    return this.options.types.read(this.source(annotation).replace(/^\|\s*/, '')).param.type;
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
    const holder = 'declaration' in node && node.declaration ? node.declaration : node;
    const decorated = Math.min(
      node.start,
      ('decorators' in holder ? holder.decorators?.[0]?.start : undefined) ?? node.start,
    );
    this.readUpTo(decorated);
    const comments = this.comments.claim(decorated);
    // The code right after a module's comment is already inside that module.
    if (comments.some(({ text }) => text.includes('@module') && MODULE_TAG.test(text))) {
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
    for (const { doclet } of this.read(comment, this.metaAt(comment.start)))
      if (doclet.name) this.addVirtual(doclet, comment);
  }

  /** Lets plugins see and change a comment, once. */
  announce(comment: DocComment): void {
    if (comment.announced || !this.options.hooks) return;
    comment.announced = true;
    comment.text = this.options.hooks.comment(comment.text, this.metaAt(comment.start)) ?? '';
  }

  read(comment: DocComment, meta: Meta): Draft[] {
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
    return readComment(comment.text, meta, { tags, types, relativePath, imports: this.file.imports, report });
  }

  #refuse(doclet: Doclet): void {
    if (doclet.undocumented) return;
    const message = `This symbol is left out: its name has over ${MOST_STEPS} parts or ${LONGEST_NAME} characters.`;
    const hint = 'Give it a shorter name with @name or @alias.';
    this.file.diagnostics.push({ code: 'name-too-long', severity: 'warning', message, hint, ...placeOf(doclet) });
  }

  /** Adds a doclet whose comment names it, and which therefore describes no code. */
  addVirtual(doclet: Doclet, comment: DocComment): void {
    const written = doclet.name;
    const renamed =
      doclet.kind === 'typedef' &&
      doclet.type?.names.length === 1 &&
      /^import\(\s*['"]([^'"]+)['"]\s*\)(?:\.([\w$.]+))?$/.exec(doclet.type.names[0] ?? '');
    if (renamed) {
      this.file.imports.set(written, { specifier: renamed[1] ?? '', name: renamed[2] ?? '*' });
      return;
    }
    if (doclet.meta?.range) doclet.meta = this.metaAt(comment.start);
    doclet.kind ||= 'member';
    completeName(doclet, { module: this.file.module });
    if (doclet.kind === 'typedef') this.file.locals.set(written, doclet.longname);
    this.add(doclet);
  }

  add(doclet: Doclet): void {
    if (isOverlong(doclet.longname)) return this.#refuse(doclet);
    if (doclet.kind === 'module' && !doclet.undocumented) this.file.module = doclet.longname;
    if (this.options.hooks?.doclet(doclet) !== false) this.file.doclets.push(doclet);
  }
}
