import fs from 'node:fs';
import path from 'node:path';
import { type Diagnostic, readText } from '@docweave/files';
import type { Guide } from '@docweave/template-engine';
import type { Settings } from '../settings.js';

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

/** Reads the guides that `docs.content` lists. Their names stay apart from those in `taken`. */
export function readGuides(taken: Set<string>, settings: Settings, diagnostics: Diagnostic[]): Guide[] {
  const { docs, opts } = settings.config;
  return (docs?.content ?? []).flatMap(({ src, title, preprocess: command = docs?.preprocess }): Guide[] => {
    const file = path.resolve(settings.cwd, src);
    const written = readText(file, opts.encoding, diagnostics);
    const text = command && written !== undefined ? preprocess(command, written, file, settings, diagnostics) : written;
    let { name } = path.parse(file);
    while (taken.has(name)) name += '_';
    taken.add(name);
    const format = !command && /\.(md|mk|markdown)$/i.test(file) ? 'markdown' : 'html';
    return text === undefined ? [] : [{ name, title: title ?? name, path: file, text, format, children: [] }];
  });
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
