import fs from 'node:fs';
import { createRequire } from 'node:module';
import os from 'node:os';
import path from 'node:path';
import { isDeclarationFile } from '@docweave/files';
import type { Project } from './projects.js';
import { standInsFor } from './stand-ins.js';

/** What a run of the compiler gave. */
export interface Output {
  project: Project;
  /** The text of the declarations, by the path of their source. */
  declarations: Map<string, string>;
  /** Every file that the compiler found, dependencies included. */
  loaded: string[];
  /** The files in which some values had to be taken for `any`. */
  patched?: string[];
  /** Why there is nothing, as the end of a sentence. */
  failure?: string;
}

/** Which compiler to run, and for how many milliseconds at most. */
export interface Compiler {
  binary: string;
  timeout: number;
}

const FIXED_OPTIONS = {
  declaration: true,
  emitDeclarationOnly: true,
  noCheck: true,
  allowJs: true,
  allowImportingTsExtensions: true,
  resolveJsonModule: true,
  target: 'esnext',
  module: 'preserve',
  moduleResolution: 'bundler',
  jsx: 'preserve',
  newLine: 'lf',
  listFiles: true,
  pretty: false,
};

/** Starts the compiler before it returns, so that it works while this thread is busy. Gives the lines it printed. */
function run({ binary, timeout }: Compiler, folder: string, tsconfig: object): Promise<string[]> {
  const { spawn } = createRequire(import.meta.url)('node:child_process') as typeof import('node:child_process');
  const log = path.join(folder, 'log.txt');
  fs.writeFileSync(path.join(folder, 'tsconfig.json'), JSON.stringify(tsconfig));
  // A pipe would fill up, and stop the compiler, while nobody is free to read it.
  const descriptor = fs.openSync(log, 'w');
  try {
    const child = spawn(binary, ['--project', 'tsconfig.json'], {
      cwd: folder,
      stdio: ['ignore', descriptor, descriptor],
      windowsHide: true,
    });
    const stop = (): boolean => child.kill('SIGKILL');
    const timer = setTimeout(stop, timeout);
    process.prependOnceListener('exit', stop);
    return new Promise<number | null>((resolve, reject) => child.on('error', reject).on('close', resolve))
      .finally(() => {
        clearTimeout(timer);
        process.off('exit', stop);
      })
      .then((status) => {
        if (child.killed) throw new Error(`it took more than ${timeout / 1000} s`);
        const lines = fs.readFileSync(log, 'utf8').split(/\r?\n/);
        // Errors in the sources are no failure, whatever the status: it then still lists their files.
        if (status !== null && lines.some((line) => path.isAbsolute(line) && fs.existsSync(line))) return lines;
        throw new Error(
          lines.find(Boolean)?.slice(0, 200) ?? `it ended with ${child.signalCode ?? `status ${status}`}`,
        );
      });
  } finally {
    fs.closeSync(descriptor);
  }
}

async function compileIn(folder: string, compiler: Compiler, project: Project, roots: string[]): Promise<Output> {
  const outDir = path.join(folder, 'out');
  const compilerOptions = { ...project.options, ...FIXED_OPTIONS, rootDir: project.root, outDir };
  const declarations = new Map<string, string>();
  function collect(source: string, compiled: string): void {
    const written = path.join(outDir, path.relative(project.root, compiled)).replace(/\.([cm]?)[jt]sx?$/, '.d.$1ts');
    if (!isDeclarationFile(source) && /\.[cm]?[jt]sx?$/.test(source) && fs.existsSync(written))
      declarations.set(source, fs.readFileSync(written, 'utf8'));
  }

  const lines = await run(compiler, folder, { compilerOptions, files: roots });
  const loaded = lines.filter((line) => path.isAbsolute(line)).map((line) => path.normalize(line));
  for (const file of loaded) collect(file, file);

  const mirror = path.join(folder, 'mirror');
  const standIns = standInsFor(lines, folder, mirror, (file) => !declarations.has(file));
  if (standIns.size > 0) {
    const options = { ...compilerOptions, rootDirs: [project.root, mirror] };
    const files = [...standIns.values(), ...roots.filter(isDeclarationFile)];
    await run(compiler, folder, { compilerOptions: options, files });
    for (const [source, standIn] of standIns) collect(source, standIn);
  }
  return { project, declarations, loaded, patched: [...standIns.keys()] };
}

/** Has the declarations of some files, and of all that they import, written in a temporary folder. Never rejects. */
export async function compile(compiler: Compiler, project: Project, roots: string[]): Promise<Output> {
  let folder: string | undefined;
  function remove(): void {
    try {
      if (folder) fs.rmSync(folder, { recursive: true, force: true, maxRetries: 2 });
    } catch {
      // What a virus scanner holds open is left to the system, and is no reason to fail a build.
    }
  }
  process.once('exit', remove);
  try {
    folder = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'docweave-infer-')));
    return await compileIn(folder, compiler, project, roots);
  } catch (error) {
    return { project, declarations: new Map(), loaded: [], failure: (error as Error).message };
  } finally {
    process.off('exit', remove);
    remove();
  }
}
