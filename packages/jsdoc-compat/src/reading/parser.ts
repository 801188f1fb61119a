import { EventEmitter } from 'node:events';
import { ANONYMOUS, type Doclet, TagRegistry, TypeReader } from '@docweave/doclets';
import { commonFolder } from '@docweave/files';
import { namesOf, parseFile } from '@docweave/parser';
import type { AstBuilder } from '../modules/tree/astbuilder.js';
import type { TreeNode } from '../modules/tree/syntax.js';
import type { Walker } from '../modules/tree/walker.js';
import type { Runtime } from '../runtime.js';
import { type DocletList, addToIndex, indexed, present } from './doclet-list.js';
import { type NodeEvent, type PluginEvent, isPrevented } from './events.js';
import { FileEvents } from './file-events.js';
import { applyDictionary } from './live-tags.js';
import { type NodeVisitor, Visitor } from './visitor.js';

/** `parse` takes this, followed by code, in place of a path. */
const INLINE_SOURCE = 'javascript:';

/** JSDoc's parser as plugins know it: the source of their events, and the holder of the doclets so far. */
export class Parser extends EventEmitter {
  readonly #runtime: Runtime;
  #results = indexed([]);
  #file?: FileEvents;
  #paths: string[] = [];
  readonly #byNode = new Map<string | undefined, Doclet>();
  /** The doclets that plugins have made themselves, or put in place of others. */
  #added: Doclet[] = [];
  readonly #replacements = new Map<Doclet, Doclet>();
  readonly astBuilder: AstBuilder;
  readonly visitor: Visitor;
  readonly walker: Walker;

  constructor(runtime: Runtime, astBuilder?: AstBuilder, visitor?: Visitor, walker?: Walker) {
    super();
    this.#runtime = runtime;
    this.astBuilder = astBuilder ?? new (runtime.module('src/astbuilder').AstBuilder)();
    this.visitor = visitor ?? new Visitor();
    this.walker = walker ?? new (runtime.module('src/walker').Walker)();
    this.visitor.setParser(this);
    this.setMaxListeners(0);
  }

  /** Whether any plugin is given nodes. */
  get watchesNodes(): boolean {
    return this.getAstNodeVisitors().length + this.listenerCount('symbolFound') > 0;
  }

  /** Gives an event to each handler in turn, until one stops it. */
  announce<Event extends object>(name: string, event: Event): Event {
    for (const handler of this.rawListeners(name)) {
      this.#runtime.run(() => handler.call(this, event, this));
      if ((event as PluginEvent | undefined)?.stopPropagation) break;
    }
    return event;
  }

  /** A plugin may emit a comment or symbol of its own making. */
  override emit(name: string, event: NodeEvent): boolean {
    this.announce(name, event);
    if (name === 'jsdocCommentFound' || name === 'symbolFound') this.#file?.adopt(event);
    return true;
  }

  visit(node: TreeNode, event: NodeEvent, filename: string): void {
    this.#runtime.run(() => this.visitor.show(node, event, filename));
    event.stopPropagation &&= false;
    if (event.event && !isPrevented(event)) this.announce(event.event, event);
  }

  /** Ends the event of a node, once it has its doclet or is known to get none. */
  finish(event: NodeEvent): void {
    this.addDocletRef(event);
    for (const finisher of event.finishers ?? []) this.#runtime.run(() => finisher.call(this, event));
  }

  /** Says whether handlers keep a new doclet. */
  announceDoclet(doclet: Doclet): boolean {
    const event: PluginEvent & { doclet?: Doclet } = this.announce('newDoclet', { doclet });
    if (isPrevented(event) || !event.doclet) return false;
    if (event.doclet !== doclet) this.#replacements.set(doclet, present(event.doclet, this.#runtime));
    this.#keep(event.doclet);
    return true;
  }

  #keep(doclet: Doclet): void {
    this.#results.push(doclet);
    addToIndex(this.#results, doclet);
  }

  /** Handlers of `parseBegin` may change the list of files. */
  begin(sourcefiles: string[]): string[] {
    this.#paths = [];
    return this.announce('parseBegin', { sourcefiles }).sourcefiles;
  }

  hooksFor(file: string, tags: TagRegistry): FileEvents {
    this.#paths.push(file);
    this.#file = new FileEvents(file, this, this.#runtime);
    applyDictionary(tags, this.#runtime);
    return this.#file;
  }

  /** The reader may have renamed or joined doclets since their events, so its list is the one that counts. */
  complete(read: readonly Doclet[]): DocletList {
    const doclets = [...read.map((doclet) => this.#replacements.get(doclet) ?? doclet), ...this.#added.splice(0)];
    this.#file = undefined;
    this.#results.length = 0;
    for (const doclet of doclets) this.#results.push(present(doclet, this.#runtime));
    return this.announce('parseComplete', { sourcefiles: this.#paths, doclets: indexed(this.#results) }).doclets;
  }

  /** Reads further files for a plugin, outside of the build's own reading. */
  parse(files: string | string[], encoding?: string): DocletList {
    const { conf, pwd } = this.#runtime.env;
    const settings = { tags: new TagRegistry(conf.tags), types: new TypeReader(), locals: true, encoding };
    const paths = this.begin(Array.isArray(files) ? files : [files]);
    const root = commonFolder(paths.filter((file) => !file.startsWith(INLINE_SOURCE))) || pwd;
    const earlier = this.#results.filter((doclet) => !this.#added.includes(doclet));
    const read = paths.flatMap((entry, i) => {
      const text = entry.startsWith(INLINE_SOURCE) ? entry.slice(INLINE_SOURCE.length) : undefined;
      const file = text === undefined ? entry : `[[string${i}]]`;
      const options = { ...settings, ...namesOf(file, root, false), hooks: this.hooksFor(file, settings.tags), text };
      const { doclets, diagnostics } = parseFile(file, options);
      diagnostics.forEach((diagnostic) => this.#runtime.report(diagnostic));
      return doclets;
    });
    return this.complete([...earlier, ...read]);
  }

  fireProcessingComplete(doclets: Doclet[]): void {
    this.announce('processingComplete', { doclets });
  }

  clear(): void {
    this.#results = indexed([]);
    this.#added = [];
  }

  results(): DocletList {
    return this.#results;
  }

  addResult(doclet: Doclet): void {
    this.#added.push(doclet);
    this.#keep(doclet);
  }

  addAstNodeVisitor(visitor: NodeVisitor): void {
    this.visitor.addAstNodeVisitor(visitor);
  }

  getAstNodeVisitors(): NodeVisitor[] {
    return this.visitor.getAstNodeVisitors();
  }

  addDocletRef({ doclet, astnode, code }: NodeEvent = {}): void {
    for (const node of [astnode, code?.node]) if (doclet && node) this.#byNode.set(node.nodeId, doclet);
  }

  _getDocletById(id?: string): Doclet | null {
    return this.#byNode.get(id) ?? null;
  }

  _getDocletByLongname(longname: string): Doclet | null {
    return this.#results.findLast((doclet) => doclet.longname === longname) ?? null;
  }

  /** The longname of what `this` stands for at a node. */
  resolveThis(node: TreeNode): string {
    for (let scope = node.enclosingScope; scope; scope = scope.enclosingScope) {
      const doclet = this._getDocletById(scope.nodeId);
      if (!doclet) continue;
      return (
        doclet.this ??
        (doclet.kind === 'function' && doclet.scope !== 'inner' ? doclet.memberof : undefined) ??
        doclet.longname
      );
    }
    return node.enclosingScope ? ANONYMOUS : '';
  }

  /** The longname of the function that declares a local name, if one around a node does. */
  resolveVar(node: TreeNode, name: string): string {
    for (let scope = node.enclosingScope; scope; scope = scope.enclosingScope) {
      const longname = this._getDocletById(scope.nodeId)?.longname;
      if (longname && Object.hasOwn(this.#results.index.longname, `${longname}~${name}`)) return longname;
    }
    return '';
  }

  /** The doclets of the object that a property is in. */
  resolvePropertyParents({ parent }: TreeNode): Doclet[] {
    return [this._getDocletById(parent?.nodeId) ?? []].flat();
  }

  astnodeToMemberof(node: TreeNode): { memberof?: string } {
    const [holder] = this.resolvePropertyParents(node);
    if (holder || !node.enclosingScope) return holder ? { memberof: holder.longname } : {};
    const owner = this._getDocletById(node.enclosingScope.nodeId)?.longname ?? ANONYMOUS;
    return { memberof: owner + (node.parent?.type === 'ClassBody' ? '#' : '~') };
  }

  /** Plugins list this among a node's finishers. The reader has already put each member in its enum. */
  resolveEnum(): void {}
}
