import fs from 'node:fs';
import path from 'node:path';
import { filesMatching } from '@docweave/config';
import { type Doclet, sourcePathOf } from '@docweave/doclets';
import { type Diagnostic, readText } from '@docweave/files';
import type { Guide } from '@docweave/template-engine';
import type { Settings } from '../settings.js';
import { frontMatterOf } from './front-matter.js';
import type { Includes } from './includes.js';
import { type Origin, readNamedFile } from './named-files.js';

const DEFAULT_TIMEOUT_S = 60;

/** Pipes a guide through a shell command. Only its text reaches the command, never its name or title. */
function preprocess(
  command: string,
  text: string,
  file: string,
  { cwd, config }: Settings,
  diagnostics: Diagnostic[],
): string | undefined {
  const seconds = config.docs?.timeout ?? DEFAULT_TIMEOUT_S;
  const { status, stdout, stderr, error } = process.getBuiltinModule('node:child_process').spawnSync(command, {
    shell: true,
    cwd,
    input: text,
    encoding: 'utf8',
    timeout: seconds * 1000,
    killSignal: 'SIGKILL',
    maxBuffer: 2 ** 28,
  });
  const timedOut = (error as NodeJS.ErrnoException | undefined)?.code === 'ETIMEDOUT';
  if (status === 0 && !timedOut) return stdout;
  const message =
    `The preprocessor \`${command}\` ${timedOut ? `did not finish in ${seconds} s` : `ended with status ${status}`}. ${stderr ?? ''}`.trim();
  diagnostics.push({
    code: 'preprocess-failed',
    severity: 'error',
    message,
    hint: timedOut ? 'If it needs longer, raise docs.timeout.' : 'It must read standard input and print HTML.',
    file,
  });
  return undefined;
}

/** A guide to read. */
interface Listed {
  path: string;
  text: string;
  title?: string;
  command?: string;
  owner?: string;
}

/**
 * Reads the guides that `docs.content` lists and that `@document` names, with the children in their front matter.
 * @param taken - The names of other guides.
 */
export function readGuides(shown: readonly Doclet[], taken: Set<string>, includes: Includes): Guide[] {
  const { settings, diagnostics } = includes;
  const { docs, opts } = settings.config;
  const seen = new Set<string>();

  function guideOf({ path: file, text: written, title, command, owner }: Listed): Guide[] {
    const format = !command && /\.(md|mk|mdx|markdown)$/i.test(file) ? 'markdown' : 'html';
    const matter = format === 'markdown' ? frontMatterOf(written, file, diagnostics) : { text: written, children: [] };
    const text = command
      ? preprocess(command, written, file, settings, diagnostics)
      : includes.expand(matter.text, { file });
    if (text === undefined) return [];
    let { name } = path.parse(file);
    while (taken.has(name)) name += '_';
    taken.add(name);
    seen.add(file);
    const children = matter.children.flatMap((child) => named(child.src, { file }, { title: child.title, owner }));
    return [
      { name, title: title ?? matter.title ?? name, path: file, text, format, children, ...(owner && { owner }) },
    ];
  }

  function named(src: string, origin: Origin, more: Pick<Listed, 'title' | 'owner'>): Guide[] {
    const folder = path.dirname(origin.file);
    // What a comment names is no glob, which could search the whole disk.
    return (more.owner ? [path.resolve(folder, src)] : filesMatching(src, folder)).flatMap((file) => {
      const read = seen.has(file)
        ? undefined
        : readNamedFile(path.relative(folder, file), origin, settings, diagnostics);
      return read ? guideOf({ ...read, ...more }) : [];
    });
  }

  const listed = (docs?.content ?? []).flatMap(({ src, title, preprocess: command = docs?.preprocess }) =>
    filesMatching(src, settings.cwd).flatMap((file) => {
      // A glob also matches the guides that are another's children.
      const text =
        seen.has(file) && file !== path.resolve(settings.cwd, src)
          ? undefined
          : readText(file, opts.encoding, diagnostics);
      return text === undefined ? [] : guideOf({ path: file, text, title, command });
    }),
  );
  const ofSymbols = shown
    .filter(({ documents, inherited, reexports }) => documents && !inherited && !reexports)
    .flatMap((doclet) => {
      const origin = { file: sourcePathOf(doclet) ?? settings.cwd, line: doclet.meta?.lineno };
      return (doclet.documents ?? []).flatMap((src) => named(src, origin, { owner: doclet.longname }));
    });
  return [...listed, ...ofSymbols];
}

/** The files and folders of `docs.resources` that exist. */
export function findResources({ cwd, config, configFile }: Settings, diagnostics: Diagnostic[]): string[] {
  return (config.docs?.resources ?? []).flatMap((entry) => {
    if (fs.existsSync(path.resolve(cwd, entry))) return path.resolve(cwd, entry);
    diagnostics.push({
      code: 'missing-input',
      severity: 'error',
      message: `The resource ${entry} does not exist.`,
      hint: 'Paths are relative to the working directory.',
      file: configFile,
    });
    return [];
  });
}
