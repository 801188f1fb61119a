import fs from 'node:fs';
import Module from 'node:module';
import os from 'node:os';
import path from 'node:path';
import v8 from 'node:v8';
import vm from 'node:vm';

interface CommonJsModule extends Module {
  _compile(source: string, file: string, ...rest: unknown[]): unknown;
}

/** What nearly every build loads. None of it calls `import()`, which a cached script cannot do. */
const LIBRARIES = /node_modules[/\\](acorn|espree|ejs|markdown-it|linkify-it)[/\\].*\.c?js$/;

/** A folder that no other user can write to, since what it holds will be run. */
function privateFolder(): string | undefined {
  const user = process.getuid?.();
  const folder = path.join(os.tmpdir(), `docweave-compile-cache-${user ?? 'user'}`);
  try {
    fs.mkdirSync(folder, { recursive: true, mode: 0o700 });
    const { uid, mode } = fs.lstatSync(folder);
    return user === undefined || (uid === user && (mode & 0o077) === 0) ? folder : undefined;
  } catch {
    return undefined;
  }
}

function save(entry: string, script: vm.Script): void {
  const draft = `${entry}.${process.pid}`;
  try {
    fs.writeFileSync(draft, script.createCachedData());
    fs.renameSync(draft, entry);
  } catch {
    fs.rmSync(draft, { force: true });
  }
}

function compile(source: string, file: string, folder: string): vm.Script {
  // V8 itself compares only the length of the source.
  const { ino, mtimeMs } = fs.statSync(file);
  const entry = path.join(folder, [path.basename(file), ino, mtimeMs, v8.cachedDataVersionTag()].join('-'));
  const cachedData = fs.existsSync(entry) ? fs.readFileSync(entry) : undefined;
  const script = new vm.Script(Module.wrap(source), { filename: file, cachedData });
  // By the end of the run, the functions that it called are compiled too.
  if (!cachedData || script.cachedDataRejected) process.once('exit', () => save(entry, script));
  return script;
}

/** Keeps compiled code between runs. Node 22 does so itself; on Node 20 this does it for the largest libraries. */
export function enableCompileCache(): void {
  const { enableCompileCache: builtIn } = Module as { enableCompileCache?(): unknown };
  if (builtIn) return void builtIn();
  const folder = process.env.NODE_DISABLE_COMPILE_CACHE ? undefined : privateFolder();
  if (!folder) return;
  const prototype = Module.prototype as CommonJsModule;
  const { _compile: compileAfresh } = prototype;
  prototype._compile = function (source, file, ...rest) {
    if (!LIBRARIES.test(file) || rest[0] === 'module' || /^(#!|import |export )/m.test(source))
      return compileAfresh.call(this, source, file, ...rest);
    const run = compile(source, file, folder).runInThisContext() as (...scope: unknown[]) => unknown;
    return run.call(this.exports, this.exports, Module.createRequire(file), this, file, path.dirname(file));
  };
}
