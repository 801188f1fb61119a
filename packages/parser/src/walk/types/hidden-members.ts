// A member that its tag hides has no row, and must not show in the text of its type either.
import { readComment } from '@docweave/doclets';
import type { Node } from '@oxc-project/types';
import { forEachChild } from '../../source/syntax-tree.js';
import type { FileReader } from '../file-reader.js';

const MAY_HIDE = /@(?:internal|hidden|ignore|private)\b/i;

function isHidden(reader: FileReader, comment: string): boolean {
  const { tags, types, relativePath } = reader.options;
  // The comment's problems are reported when it is read for its row.
  const context = { tags, types, relativePath, imports: new Map(), report: () => undefined };
  return readComment(comment, reader.metaAt(0), context).some(
    ({ doclet: { internal, hidden, ignore, access } }) =>
      hidden ?? ignore ?? (access === 'private' || (internal && reader.showsExports)),
  );
}

function hiddenIn(reader: FileReader, node: Node): Node[] {
  const found: Node[] = [];
  let from = node.start;
  forEachChild(node, reader.tree.keys, (child) => {
    const before = node.type === 'TSTypeLiteral' ? reader.text.slice(from, child.start) : '';
    const comment = before.match(/\/\*\*[^]*?\*\//g)?.at(-1) ?? '';
    from = child.end;
    found.push(...(MAY_HIDE.test(comment) && isHidden(reader, comment) ? [child] : hiddenIn(reader, child)));
  });
  return found;
}

/** The source of a type, without the members that tags hide. */
export function visibleSource(reader: FileReader, type: Node): string {
  const whole = reader.source(type);
  if (!MAY_HIDE.test(whole)) return whole;
  let [text, from] = ['', type.start];
  for (const { start, end } of hiddenIn(reader, type).sort((a, b) => a.start - b.start)) {
    text += reader.text.slice(from, start);
    from = end;
  }
  return text + reader.text.slice(from, type.end);
}
