import type { SourceComment } from '@docweave/doclets';
import { type TreeComment, type TreeNode, lastComment, textOf } from '../modules/tree/syntax.js';
import type { FileTree } from './file-tree.js';

/** Where a comment must stand to describe a node: an `export` and its declaration are one symbol. */
function placeOf(node: TreeNode): number {
  const { parent } = node;
  return parent && (parent.declaration === node || parent.declarations?.[0] === node) ? placeOf(parent) : node.start;
}

/** The comment that describes the code at each place. Of the nodes there, the innermost decides. */
function describers({ nodes }: FileTree): Map<number, TreeComment> {
  const found = new Map<number, TreeComment>();
  for (const node of nodes) {
    const comment = node.type === 'Program' ? undefined : lastComment(node);
    if (comment) found.set(placeOf(node), comment);
  }
  return found;
}

const leading = ({ nodes }: FileTree): Set<TreeComment> => new Set(nodes.flatMap((node) => node.leadingComments ?? []));

/** Follows what visitors do to the comments of a tree: they change their text, add, move and remove them. */
export class EditedComments {
  readonly #tree: FileTree;
  readonly #described: Map<number, TreeComment>;
  #leading: Set<TreeComment>;
  readonly #inPlace = new Map<number, { comment: TreeComment; text: string }>();
  readonly #added = new Map<number, TreeComment>();

  /** Notes how the comments are before any visitor has run. */
  constructor(tree: FileTree) {
    this.#tree = tree;
    this.#described = describers(tree);
    this.#leading = leading(tree);
    for (const comment of tree.root.comments ?? [])
      this.#inPlace.set(comment.start, { comment, text: textOf(comment) });
  }

  /** The comments of the file as visitors have arranged them. */
  arrange(found: readonly SourceComment[]): SourceComment[] {
    for (const [place, comment] of describers(this.#tree))
      if (comment !== this.#described.get(place)) this.#added.set(place, comment);
    const remaining = leading(this.#tree);
    const described = new Set(this.#described.values());
    const moved = new Set([...this.#added.values()].filter((comment) => described.has(comment)));
    const kept = found.filter(({ start }) => {
      const comment = this.#inPlace.get(start)?.comment;
      return !comment || (!moved.has(comment) && (remaining.has(comment) || !this.#leading.has(comment)));
    });
    this.#leading = remaining;
    const added = [...this.#added.keys()].map((place) => ({ text: '', start: place, end: place }));
    return [...kept, ...added].sort((a, b) => a.start - b.start).map((each) => ({ ...each, text: this.textOf(each) }));
  }

  /** A comment's text with the edits so far. */
  textOf({ text, start, end }: SourceComment): string {
    const added = start === end ? this.#added.get(start) : undefined;
    const known = this.#inPlace.get(start);
    if (added) return textOf(added);
    return known && textOf(known.comment) !== known.text ? textOf(known.comment) : text;
  }

  /** Puts a handler's text into the tree, where later visitors and events look for it. */
  update({ start, end }: SourceComment, text: string): void {
    const comment = start === end ? this.#added.get(start) : this.#inPlace.get(start)?.comment;
    if (comment) comment.value = text.slice(2, -2);
  }

  /** The comment that a visitor has put in front of a node since the comments were arranged, if any. */
  lateComment(node: TreeNode): string | undefined {
    const comment = lastComment(node);
    return comment && !this.#leading.has(comment) ? textOf(comment) : undefined;
  }
}
