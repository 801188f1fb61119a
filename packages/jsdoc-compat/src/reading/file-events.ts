import path from 'node:path';
import type { Doclet, FileHooks, FoundSymbol, Meta, SourceComment, SyntaxNode } from '@docweave/doclets';
import type { TreeNode } from '../modules/tree/syntax.js';
import type { Runtime } from '../runtime.js';
import { present } from './doclet-list.js';
import { EditedComments } from './edited-comments.js';
import { type NodeEvent, UNDOCUMENTED, asComment, declaresSymbol, isPrevented, symbolEvent } from './events.js';
import { FileTree } from './file-tree.js';
import type { Parser } from './parser.js';

const MEMBER = /^(MethodDefinition|Class\w*Property)$/;

/** An `export` and what it declares are one symbol to docweave, and several nodes to a visitor. */
function nodesOfSymbol(node: TreeNode): TreeNode[] {
  const inner = node.declaration ?? node.declarations?.[0];
  return inner && node.type !== 'VariableDeclarator' ? [node, ...nodesOfSymbol(inner)] : [node];
}

/** Turns the reading of one file into JSDoc's events. */
export class FileEvents implements FileHooks {
  readonly #parser: Parser;
  readonly #runtime: Runtime;
  readonly #path: string;
  /** What `fileBegin` and then `beforeParse` were given. `fileComplete` gets the last of them. */
  #event: { filename: string; source?: string; defaultPrevented?: boolean };
  #tree?: FileTree | null;
  #edits?: EditedComments;
  /** The symbols whose doclets are still to come, by where they start. */
  readonly #open = new Map<number | undefined, { node: SyntaxNode; events: NodeEvent[] }>();
  readonly #found: FoundSymbol[] = [];

  constructor(file: string, parser: Parser, runtime: Runtime) {
    this.#parser = parser;
    this.#runtime = runtime;
    this.#path = file;
    this.#event = parser.announce('fileBegin', { filename: file });
  }

  /** Babel's parse costs as much as all the rest, so it waits until a plugin looks at a node. */
  get #lazyTree(): FileTree | null {
    if (this.#tree !== undefined) return this.#tree;
    const { source = '', filename } = this.#event;
    const root = this.#parser.astBuilder.build(source.replaceAll('/*!*', '/** '), filename);
    return (this.#tree = root ? new FileTree(root, this.#parser.walker) : null);
  }

  source(source: string): string {
    if (isPrevented(this.#event)) return '';
    this.#event = this.#parser.announce('beforeParse', { filename: this.#path, source });
    return String(this.#event.source);
  }

  comments(found: SourceComment[]): SourceComment[] {
    const tree = this.#parser.watchesNodes && this.#lazyTree;
    if (!tree) return found;
    this.#edits = new EditedComments(tree);
    this.#visitWhile(({ type }) => type === 'File' || type === 'Program');
    return this.#edits.arrange(found);
  }

  comment(found: SourceComment, { lineno, columnno }: Meta): string {
    // A constructor's comment is read with its class, ahead of the members above it.
    this.#visitWhile((node) => node.start < found.start && !MEMBER.test(node.type));
    const comment = this.#edits?.textOf(found) ?? found.text;
    const event = { comment, lineno, columnno, filename: this.#event.filename, range: [found.start, found.end] };
    this.#parser.announce('jsdocCommentFound', Object.defineProperty(event, 'event', { value: 'jsdocCommentFound' }));
    const text = isPrevented(event as NodeEvent) ? '' : asComment(event.comment);
    if (text !== comment) this.#edits?.update(found, text);
    return text;
  }

  symbol(written: string, meta: Meta, node: SyntaxNode): string {
    const events: NodeEvent[] = [];
    const known = this.#open.get(node.start);
    if (known?.node !== node) this.#open.set(node.start, { node, events });
    const own = this.#edits && this.#tree?.find(node);
    if (!own) return written;

    this.#visitWhile(
      (each) => each !== own && each.start <= own.start && !(each.end < own.end && each.start === own.start),
    );
    let comment = written;
    for (const each of nodesOfSymbol(own).filter((part) => this.#tree?.claim(part))) {
      comment = this.#edits?.lateComment(each) ?? comment;
      const event = each === own || declaresSymbol(each) ? this.#eventOf(each, true) : { finishers: [] };
      if (each === own) event.comment = comment || UNDOCUMENTED;
      const before = { comment: event.comment, name: event.code?.name };
      this.#parser.visit(each, event, this.#event.filename);
      if (event.comment !== before.comment) comment = asComment(event.comment);
      if (event.code?.name !== before.name) meta.code.name = String(event.code?.name);
      events.push(event);
    }
    return comment;
  }

  doclet(doclet: Doclet): boolean {
    const symbol = this.#open.get(doclet.meta?.range?.[0]);
    if (symbol?.events.some(isPrevented)) return false;
    if (doclet.meta) this.#describeOrigin(doclet.meta, symbol?.node);
    const isKept = this.#parser.announceDoclet(present(doclet, this.#runtime));
    for (const event of symbol?.events.splice(0) ?? []) this.#parser.finish(Object.assign(event, { doclet }));
    return isKept;
  }

  symbols(): FoundSymbol[] {
    this.#visitWhile(() => true);
    return this.#found;
  }

  done(): void {
    this.#parser.announce('fileComplete', this.#event);
  }

  /** Takes a comment or symbol that a plugin has made up. Its doclet comes after those of the file's own code. */
  adopt(event: NodeEvent, node = event.astnode ?? event.code?.node): void {
    const comment = asComment(event.comment);
    if (!comment || isPrevented(event)) return;
    const [start = 0, end = start] = node ? [node.start, node.end] : (event.range ?? []);
    const written = String(event.code?.name ?? '');
    const name = node ? written.replace(/^this\./, () => `${this.#parser.resolveThis(node)}#`) : written;
    const place = { type: event.code?.type ?? node?.type ?? 'Program', start, end };
    this.#open.set(start, { node: place, events: [event] });
    this.#found.push({ comment, name, node: place });
  }

  #eventOf(node: TreeNode, isSymbol: boolean): NodeEvent {
    return isSymbol ? symbolEvent(node, this.#event.filename, this.#runtime) : { finishers: [] };
  }

  /** Shows visitors the next nodes, which docweave itself takes for no symbol. */
  #visitWhile(accepts: (node: TreeNode) => boolean): void {
    for (const node of (this.#edits && this.#tree?.advance(accepts)) ?? []) {
      const event = this.#eventOf(node, declaresSymbol(node));
      const before = { comment: event.comment, name: event.code?.name };
      this.#parser.visit(node, event, this.#event.filename);
      if (event.comment !== before.comment || event.code?.name !== before.name) this.adopt(event, node);
      else this.#parser.finish(event);
    }
  }

  #describeOrigin(meta: Meta, node: SyntaxNode | undefined): void {
    const { filename } = this.#event;
    if (filename !== this.#path)
      Object.assign(meta, { filename: path.basename(filename), path: path.dirname(filename) });
    if (!node) return;
    const get = (): TreeNode | undefined => {
      const own = this.#lazyTree?.find(node);
      return own && this.#runtime.module('src/astnode').getInfo(own).node;
    };
    Object.defineProperty(meta.code, 'node', { get, configurable: true });
  }
}
