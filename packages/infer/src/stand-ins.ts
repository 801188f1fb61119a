// One type that the compiler cannot spell, such as an interface that its file does not export, costs a whole file its
// declarations. So such a file is compiled again, as a copy in which the values at fault have no type.
import fs from 'node:fs';
import path from 'node:path';
import { Lines, readText } from '@docweave/files';
import { type SyntaxTree, forEachChild, parseSyntax } from '@docweave/parser';
import { foldersUp } from './projects.js';

type Node = Parameters<typeof forEachChild>[0];
type Edit = { start: number; end: number; text: string };

const ERROR = /^(.+)\((\d+),(\d+)\): error TS\d+:/;
/** An expression of type `any`, in JavaScript too. */
const UNTYPED = "JSON.parse('')";

function blanked(value: Node | null | undefined): Edit | undefined {
  if (!value) return undefined;
  if (/Function/.test(value.type) && 'body' in value && value.body) {
    const { start, end } = value.body as Node;
    return { start, end, text: `{ return ${UNTYPED}; }` };
  }
  return { start: value.start, end: value.end, text: UNTYPED };
}

/** Takes away the value of the outermost declaration around an offset. */
function editAt(node: Node, offset: number, keys: SyntaxTree['keys']): Edit | undefined {
  if (offset < node.start || offset >= node.end) return undefined;
  if (node.type === 'VariableDeclarator') return blanked(node.init);
  if (node.type === 'FunctionDeclaration') return blanked(node);
  if (node.type === 'PropertyDefinition' || node.type === 'MethodDefinition') return blanked(node.value);
  if (node.type === 'AssignmentExpression') return blanked(node.right);
  if (node.type === 'ExportDefaultDeclaration' && node.declaration.type !== 'ClassDeclaration')
    return blanked(node.declaration);
  let found: Edit | undefined;
  forEachChild(node, keys, (child) => (found ??= editAt(child, offset, keys)));
  if (found || node.type !== 'ClassDeclaration' || node.superClass?.type !== 'CallExpression') return found;
  return blanked(node.superClass);
}

function withoutFaults(file: string, places: [line: number, column: number][]): string | undefined {
  let text = readText(file, undefined, []) ?? '';
  const tree = parseSyntax(text, file, 'module');
  if (!('program' in tree)) return undefined;
  const lines = new Lines(text);
  const edits = places.flatMap(
    ([line, column]) => editAt(tree.program, lines.startOf(line) + column - 1, tree.keys) ?? [],
  );
  const distinct = [...new Map(edits.map((edit) => [edit.start, edit])).values()];
  for (const edit of distinct.sort((a, b) => b.start - a.start))
    text = text.slice(0, edit.start) + edit.text + text.slice(edit.end);
  return distinct.length ? text : undefined;
}

/**
 * Writes such copies, and gives their paths by those of the originals.
 * @param printed - The compiler's lines, whose paths start from `cwd`.
 * @param mirror - The folder that stands for the top of the file system.
 */
export function standInsFor(
  printed: readonly string[],
  cwd: string,
  mirror: string,
  isRefused: (file: string) => boolean,
): Map<string, string> {
  const faults = new Map<string, [number, number][]>();
  for (const [, name = '', line, column] of printed.map((each) => ERROR.exec(each) ?? [])) {
    const file = path.resolve(cwd, name);
    if (/(?<!\.d)\.[cm]?[jt]sx?$/.test(name) && isRefused(file))
      faults.set(file, [...(faults.get(file) ?? []), [Number(line), Number(column)]]);
  }
  const mirrored = (file: string): string => path.join(mirror, path.relative(path.parse(file).root, file));
  const standIns = new Map<string, string>();
  for (const [file, places] of faults) {
    const text = withoutFaults(file, places);
    if (text === undefined) continue;
    fs.mkdirSync(path.dirname(mirrored(file)), { recursive: true });
    fs.writeFileSync(mirrored(file), text);
    standIns.set(file, mirrored(file));
  }
  // The copies find the same dependencies. The links come last, so that nothing is written through one.
  for (const folder of new Set([...standIns.keys()].flatMap((file) => foldersUp(path.dirname(file))))) {
    const installed = path.join(folder, 'node_modules');
    if (fs.existsSync(installed) && !fs.existsSync(mirrored(installed)))
      fs.symlinkSync(installed, mirrored(installed), 'junction');
  }
  return standIns;
}
