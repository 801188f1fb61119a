import { createRequire } from 'node:module';
import { isDeclarationFile } from '@docweave/files';
import type { Node, Program } from '@oxc-project/types';
import type * as Espree from 'espree';
import { loadOxc, oxcPath } from './load-oxc.js';
import { guardNesting } from './nesting.js';

/** How to read a file first. If that fails, the other way is tried. */
export type SourceType = 'module' | 'script';

type Goal = 'module' | 'commonjs';

interface CommentRange {
  start: number;
  end: number;
}

/** An ESTree program with its comments. */
export interface SyntaxTree {
  program: Program;
  comments: CommentRange[];
  /** The keys under which each type of node holds other nodes. */
  keys: Readonly<Record<string, readonly string[] | undefined>>;
  /** In a declaration file: the first of TypeScript's rules that it breaks, though all of it could be read. */
  flaw?: SyntaxFailure;
}

export interface SyntaxFailure {
  message: string;
  offset: number;
}

// Each parser is loaded only when a file needs it.
const require = createRequire(import.meta.url);
let espree: typeof Espree | undefined;

const requiring = (file: string): string => `require(${JSON.stringify(file)})`;

export const isTypeScript = (file: string): boolean => /\.(?:[cm]?ts|tsx)$/i.test(file);

function withEspree(text: string, sourceType: Goal): SyntaxTree | SyntaxFailure {
  espree ??= require('espree') as typeof Espree;
  const options = { ecmaVersion: 'latest', sourceType, comment: true, ecmaFeatures: { jsx: true } } as const;
  guardNesting(text, () => `${requiring(require.resolve('espree'))}.parse(text, ${JSON.stringify(options)})`);
  try {
    const program = espree.parse(text, options);
    // Both parsers give ESTree; oxc's typings of it include TypeScript's nodes.
    const tree = program as unknown as Program & { comments: CommentRange[] };
    return { program: tree, comments: tree.comments, keys: espree.VisitorKeys };
  } catch (error) {
    const { message, index } = error as { message: string; index?: number };
    if (index === undefined) throw error;
    return { message, offset: index };
  }
}

/** @param strictlyAs - Refuse all that espree would in such a file, such as a name that is declared twice. */
function withOxc(text: string, file: string, strictlyAs?: Goal): SyntaxTree | SyntaxFailure {
  const oxc = loadOxc();
  const name = file.toLowerCase();
  const options = {
    lang: isTypeScript(file) ? undefined : 'jsx',
    sourceType: strictlyAs ?? 'unambiguous',
    showSemanticErrors: strictlyAs !== undefined,
    preserveParens: false,
  } as const;
  guardNesting(
    text,
    () => `${requiring(oxcPath())}.parseSync(${JSON.stringify(name)}, text, ${JSON.stringify(options)})`,
  );
  const { program, comments, errors } = oxc.parseSync(name, text, options);
  const [error] = errors;
  const tree = { program, comments, keys: oxc.visitorKeys };
  if (!error) return tree;
  const failure = { message: error.message, offset: error.labels[0]?.start ?? 0 };
  // Tools write such files, and `skipLibCheck` hides their faults. Where oxc gives up, it leaves no statement.
  const isWhole = program.body.length > 0 && !errors.some(({ message }) => message.startsWith('Unterminated'));
  return isWhole && isDeclarationFile(file) ? { ...tree, flaw: failure } : failure;
}

/** oxc's tree of some JavaScript. Wherever it has none, even for want of its binary, espree has the last word. */
function tryOxc(text: string, file: string, goal: Goal): SyntaxTree | undefined {
  try {
    const tree = withOxc(text, file, goal);
    return 'program' in tree ? tree : undefined;
  } catch {
    return undefined;
  }
}

/**
 * Parses JavaScript, JSX or TypeScript. Of several failures, the one that got furthest is the likely fault.
 * @param native - Try oxc on JavaScript too. It is three times as fast as espree, but slower to load.
 */
export function parseSyntax(
  text: string,
  file: string,
  sourceType: SourceType,
  native = false,
): SyntaxTree | SyntaxFailure {
  if (isTypeScript(file)) return withOxc(text, file);
  const scriptFirst = sourceType === 'script' || file.endsWith('.cjs');
  const [likely, other]: [Goal, Goal] = scriptFirst ? ['commonjs', 'module'] : ['module', 'commonjs'];
  const first = (native && tryOxc(text, file, likely)) || withEspree(text, likely);
  if ('program' in first) return first;
  const second = withEspree(text, other);
  if ('program' in second) return second;
  const furthest = second.offset > first.offset ? second : first;
  // espree does not read decorators or `accessor` fields.
  const mayBeProposal =
    text[furthest.offset] === '@' ||
    /accessor\s+$/.test(text.slice(Math.max(0, furthest.offset - 20), furthest.offset));
  if (mayBeProposal) return withOxc(text, file);
  // What only oxc can read must not depend on which parser came first.
  return (!native && tryOxc(text, file, likely)) || furthest;
}

/** Calls `visit` with each node directly inside another. */
export function forEachChild(node: Node, keys: SyntaxTree['keys'], visit: (child: Node) => void): void {
  for (const key of keys[node.type] ?? []) {
    const child = (node as unknown as Record<string, Node | (Node | null)[] | null | undefined>)[key];
    if (!Array.isArray(child)) {
      if (child) visit(child);
    } else for (const item of child) if (item) visit(item);
  }
}
