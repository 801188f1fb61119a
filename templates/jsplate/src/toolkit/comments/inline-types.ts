import type { Doclet, Param, SourceComment, SyntaxNode } from '@docweave/doclets';
import { unwrapComment } from './doc-comment.js';
import { typeAsWritten } from './tags.js';

/** The parts of a declaration that lead to its function, and of that function. */
interface CodeNode extends SyntaxNode {
  declaration?: CodeNode;
  init?: CodeNode;
  right?: CodeNode;
  value?: CodeNode;
  params?: CodeNode[];
  body?: CodeNode;
}

/** The types that comments inside a signature give. */
export interface InlineTypes {
  /** By the position of the parameter. */
  params: (string | undefined)[];
  returns?: string;
}

function functionIn(node: CodeNode | undefined): CodeNode | undefined {
  if (!node || node.params) return node;
  return functionIn(node.declaration ?? node.init ?? node.right ?? node.value);
}

/** Knows the comments of a file that could be types, and which of them turned out to be. */
export class InlineTypeFinder {
  /** Where the comments start that were taken as types. */
  readonly taken = new Set<number>();
  readonly #byTarget = new Map<number, SourceComment>();

  constructor(comments: readonly SourceComment[], text: string) {
    const space = /\s*/y;
    for (const comment of comments.filter((each) => /^\/\*\*[^@\n]+$/.test(each.text))) {
      space.lastIndex = comment.end;
      this.#byTarget.set(comment.end + (space.exec(text)?.[0].length ?? 0), comment);
    }
  }

  #typeBefore(node: CodeNode | undefined): string | undefined {
    const comment = node && this.#byTarget.get(node.start);
    if (!comment) return undefined;
    this.taken.add(comment.start);
    return unwrapComment(comment.text).trim();
  }

  /** The types in the signature of the function that a declaration holds. */
  find(declaration: SyntaxNode): InlineTypes | undefined {
    const { params, body } = functionIn(declaration) ?? {};
    return params && { params: params.map((param) => this.#typeBefore(param)), returns: this.#typeBefore(body) };
  }
}

const isTopLevel = ({ name }: Param): boolean => !name?.includes('.');

/** Adds the parameters that only the code has. A tag with a name that the code lacks stands for the one in its place. */
function withUndocumented(documented: Param[], inCode: readonly string[]): Param[] {
  const names = documented.filter(isTopLevel).map(({ name = '' }) => name);
  const missing = inCode.filter((name) => name && !names.includes(name));
  if (missing.length === 0) return documented;
  if (names.some((name) => !inCode.includes(name)))
    return [...documented, ...missing.filter((name) => inCode.indexOf(name) >= names.length).map((name) => ({ name }))];
  const position = ({ name = '' }: Param): number => inCode.indexOf(name.replace(/\..*/, ''));
  return [...missing.map((name) => ({ name })), ...documented].sort((a, b) => position(a) - position(b));
}

/** Lists every parameter of the code, as Toolkit does, with the inline type where no tag gives one. */
export function completeSignature(doclet: Doclet, inline: InlineTypes | undefined): void {
  const inCode = doclet.meta?.code.paramnames;
  if (!inCode || doclet.overload === 'signature') return;
  doclet.params = withUndocumented(doclet.params ?? [], inCode);
  doclet.params.filter(isTopLevel).forEach((param, position) => {
    const named = inCode.indexOf(param.name ?? '');
    const type = inline?.params[named < 0 ? position : named];
    if (type) param.type ??= typeAsWritten(type);
  });
  if (inline?.returns) doclet.type ??= typeAsWritten(inline.returns);
}
