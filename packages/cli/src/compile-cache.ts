import fs from 'node:fs';
import Module from 'node:module';
import os from 'node:os';
import path from 'node:path';
import v8 from 'node:v8';
import vm from 'node:vm';
import { restoreEngine } from './engine-tuning.js';

interface CommonJsModule extends Module {
  _compile(source: string, file: string, ...rest: unknown[]): unknown;
}

/** What nearly every build loads. None of it calls `import()`, which a cached script cannot do. */
const CACHED =
  /[/\\]cli[/\\]dist[/\\]command\.cjs$|[/\\]node_modules[/\\](acorn|espree|ejs|markdown-it|linkify-it)[/\\](dist|lib|build)[/\\][^]*\.c?js$/;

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

/** Keeps the command and its largest libraries compiled, as Node 22 does by itself. */
function cacheIn(folder: string): void {
  const missing: { entry: string; script: vm.Script; flags: number }[] = [];
  let hasRendered = false;
  const prototype = Module.prototype as CommonJsModule;
  const { _compile: compileAfresh } = prototype;
  prototype._compile = function (source, file, ...rest) {
    if (!CACHED.test(file) || rest[0] === 'module' || source.startsWith('#!'))
      return compileAfresh.call(this, source, file, ...rest);
    hasRendered ||= path.basename(file) === 'ejs.js';
    // V8 itself compares only the length of the source.
    const { ino, ctimeMs } = fs.statSync(file);
    const flags = v8.cachedDataVersionTag();
    const entry = path.join(folder, [path.basename(file), ino, ctimeMs, flags].join('-'));
    const cachedData = fs.existsSync(entry) ? fs.readFileSync(entry) : undefined;
    const script = new vm.Script(Module.wrap(source), { filename: file, cachedData });
    if (!cachedData || script.cachedDataRejected) missing.push({ entry, script, flags });
    const run = script.runInThisContext() as (...scope: unknown[]) => unknown;
    return run.call(this.exports, this.exports, Module.createRequire(file), this, file, path.dirname(file));
  };

  // Code is valid only under the flags that it is saved with.
  const saveMissing = (): void => {
    for (const { entry, script, flags } of missing) if (flags === v8.cachedDataVersionTag()) save(entry, script);
  };
  process.once('exit', () => {
    // Functions are compiled when first called, so only the end of a whole build has enough to keep.
    if (!hasRendered) return;
    saveMissing();
    restoreEngine();
    saveMissing();
  });
}

/** Keeps compiled code between runs. */
export function enableCompileCache(): void {
  const { enableCompileCache: builtIn } = Module as { enableCompileCache?(): unknown };
  if (builtIn) {
    builtIn();
    process.once('exit', restoreEngine);
  } else if (!process.env.NODE_DISABLE_COMPILE_CACHE) {
    const folder = privateFolder();
    if (folder) cacheIn(folder);
  }
}
