// The checker reads no Vue or Svelte file. It is given their scripts, under names that an import of the file finds.
import type { ParsedFile } from '@docweave/doclets';
import { isComponentFile, isFile } from '@docweave/files';
import { parseSyntax, splitComponentFile } from '@docweave/parser';

/** A file as the checker is to see it. Offsets are those of the original. */
export interface Script {
  path: string;
  text: string;
}

const GENERICS = /<script\b[^<>]*?\sgenerics="([^"]*)"/;

/** The type that a Svelte component gives `$props()`. */
function propsTypeIn(code: string, file: string): string | undefined {
  const tree = code.includes('$props(') ? parseSyntax(code, file, 'module') : undefined;
  const statements = tree && 'program' in tree ? tree.program.body : [];
  const variables = statements.flatMap((node) => (node.type === 'VariableDeclaration' ? node.declarations : []));
  const { id } = variables.find(({ init }) => init && code.startsWith('$props(', init.start)) ?? {};
  const { typeAnnotation } = (id ?? {}) as { typeAnnotation?: { start: number; end: number } | null };
  return typeAnnotation ? code.slice(typeAnnotation.start + 1, typeAnnotation.end) : undefined;
}

/** Other components take their props from it, with `ComponentProps<typeof Button>`. */
function defaultExportOf(text: string, code: string, file: string): string {
  const props = propsTypeIn(code, file);
  const generics = GENERICS.exec(text)?.[1];
  return props === undefined
    ? 'export {};'
    : `export default function ${generics ? `<${generics}>` : ''}(internals: unknown, props: ${props}): {} { return {}; }`;
}

export function scriptOf({ path }: ParsedFile, text: string): Script {
  if (!isComponentFile(path)) return { path, text };
  const { code, ending } = splitComponentFile(text, path);
  // Svelte's modules are named so too.
  const free = isFile(path + ending) ? `${ending.replace(/x$/, '')}x` : ending;
  return { path: path + free, text: `${code}\n${defaultExportOf(text, code, path + ending)}` };
}

/** The path of the file that a script may have been taken from. */
export const originOf = (script: string): string => script.replace(/(?<=\.(vue|svelte))\.[jt]sx?$/i, '');
