import type { EventEmitter } from 'node:events';
import { type TreeComment, type TreeNode, isDocComment, textOf } from '../modules/tree/syntax.js';
import type { NodeEvent } from './events.js';

/** A plugin's `astNodeVisitor`. */
export interface NodeVisitor {
  visitNode(node: TreeNode, event: NodeEvent, parser: unknown, filename: string): void;
}

/** The class of `jsdoc/src/visitor`: the node visitors of one parser. */
export class Visitor {
  readonly #visitors: NodeVisitor[] = [];
  #parser: unknown;

  setParser(parser: unknown): void {
    this.#parser = parser;
  }

  addAstNodeVisitor(visitor: NodeVisitor): void {
    this.#visitors.push(visitor);
  }

  removeAstNodeVisitor(visitor: NodeVisitor): void {
    if (this.#visitors.includes(visitor)) this.#visitors.splice(this.#visitors.indexOf(visitor), 1);
  }

  getAstNodeVisitors(): NodeVisitor[] {
    return this.#visitors;
  }

  /** Gives a node to each visitor in turn, until one stops its event. */
  show(node: TreeNode, event: NodeEvent, filename: string): void {
    for (const visitor of this.#visitors) {
      visitor.visitNode(node, event, this.#parser, filename);
      if (event.stopPropagation) break;
    }
  }

  /** Emits the doc comments in front of a node, or a comment given alone, for a plugin that has a tree of its own. */
  visitNodeComments(node: TreeNode, parser: EventEmitter, filename: string): boolean {
    const comments = node.type === 'CommentBlock' ? [node as unknown as TreeComment] : (node.leadingComments ?? []);
    for (const comment of comments.filter((each) => isDocComment(textOf(each)))) {
      const { loc, range } = comment as unknown as TreeNode;
      const place = { filename, lineno: loc.start.line, columnno: loc.start.column, range };
      parser.emit('jsdocCommentFound', { comment: textOf(comment), ...place });
    }
    return true;
  }

  /** Shows a node of such a tree to the visitors. */
  visit(node: TreeNode, filename: string): boolean {
    this.show(node, { finishers: [] }, filename);
    return true;
  }
}
