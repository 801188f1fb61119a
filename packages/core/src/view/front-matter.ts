import { createRequire } from 'node:module';
import type { Diagnostic } from '@docweave/files';
import type * as Yaml from 'yaml';

/** What a guide says of itself. */
export interface FrontMatter {
  title?: string;
  children: { src: string; title?: string }[];
  /** The rest of the file. */
  text: string;
}

/** A rule may open a guide too, but no key follows that. */
const BLOCK = /^---\n(?=(?:#.*\n)*["']?[\w-]+["']?:)([^]*?)\n---[ \t]*(?:\n|$)/;

export function frontMatterOf(text: string, file: string, diagnostics: Diagnostic[]): FrontMatter {
  const [block, yaml] = BLOCK.exec(text) ?? [];
  if (!block || !yaml) return { text, children: [] };
  try {
    const { parse } = createRequire(import.meta.url)('yaml') as typeof Yaml;
    const { title, children = [] } = Object(parse(yaml, { logLevel: 'error' })) as {
      title?: unknown;
      children?: unknown;
    };
    const listed = Array.isArray(children)
      ? children.map((src) => ({ src: String(src) }))
      : Object.entries(Object(children) as object).map(([name, src]) => ({ src: String(src), title: name }));
    return { title: title === undefined ? undefined : String(title), children: listed, text: text.slice(block.length) };
  } catch (error) {
    const message = `The front matter is shown as text, since it is no YAML: ${(error as Error).message.split('\n')[0]}`;
    diagnostics.push({
      code: 'invalid-front-matter',
      severity: 'warning',
      message,
      hint: 'Put quotes around a value that has a colon.',
      file,
    });
    return { text, children: [] };
  }
}
