import fs from 'node:fs';
import Module from 'node:module';
import os from 'node:os';
import path from 'node:path';
import v8 from 'node:v8';
import vm from 'node:vm';
import zlib from 'node:zlib';
import { restoreEngine } from './engine-tuning.js';

interface CommonJsModule extends Module {
  _compile(source: string, file: string, ...rest: unknown[]): unknown;
}

/** The largest libraries of nearly every build. None of them calls `import()`, which a cached script cannot do. */
const LIBRARY = /[/\\]node_modules[/\\](acorn|espree|ejs|markdown-it|linkify-it)[/\\](dist|lib|build)[/\\][^]*\.c?js$/;
/** The first line of our own bundles. */
const OWN_MARK = "'use strict'; // docweave";

const isCached = (file: string, source: string): boolean => LIBRARY.test(file) || source.startsWith(OWN_MARK);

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

/** An entry starts with a checksum, since V8 would run damaged code. */
function load(entry: string): Buffer | undefined {
  const bytes = fs.existsSync(entry) ? fs.readFileSync(entry) : undefined;
  const code = bytes?.subarray(8);
  return bytes && code?.length && bytes.readUInt32LE() === zlib.crc32(code) ? code : undefined;
}

function save(entry: string, script: vm.Script): void {
  const draft = `${entry}.${process.pid}`;
  try {
    const code = script.createCachedData();
    const head = Buffer.alloc(8);
    head.writeUInt32LE(zlib.crc32(code));
    fs.writeFileSync(draft, Buffer.concat([head, code]));
    fs.renameSync(draft, entry);
    removeOutdated(entry);
  } catch {
    fs.rmSync(draft, { force: true });
  }
}

/** Removes the entries for earlier states of a file. A name is the file's checksum, its state, and V8's flags. */
function removeOutdated(entry: string): void {
  const [folder, name] = [path.dirname(entry), path.basename(entry)];
  const [ofFile, ofState] = [name.slice(0, name.indexOf('-') + 1), name.slice(0, name.lastIndexOf('-') + 1)];
  for (const other of fs.readdirSync(folder))
    if (other.startsWith(ofFile) && !other.startsWith(ofState)) fs.rmSync(path.join(folder, other), { force: true });
}

/** Keeps docweave and its largest libraries compiled, as Node 22 does by itself. */
function cacheIn(folder: string): void {
  const missing: { entry: string; script: vm.Script; flags: number }[] = [];
  let hasRendered = false;

  function compile(source: string, file: string): vm.Script | undefined {
    try {
      // V8 itself compares only the length of the source.
      const { ino, ctimeMs } = fs.statSync(file);
      const flags = v8.cachedDataVersionTag();
      // Patch versions of Node share V8's tag, but crash on each other's code.
      const entry = path.join(folder, [zlib.crc32(file), ino, ctimeMs, process.version, flags].join('-'));
      const cachedData = load(entry);
      const script = new vm.Script(Module.wrap(source), { filename: file, cachedData });
      if (!cachedData || script.cachedDataRejected) missing.push({ entry, script, flags });
      return script;
    } catch {
      return undefined;
    }
  }

  const prototype = Module.prototype as CommonJsModule;
  const { _compile: compileAfresh } = prototype;
  prototype._compile = function (source, file, ...rest) {
    // A loader that gives a module its own `require` has changed the source too.
    const isPlain = rest[0] !== 'module' && !Object.hasOwn(this, 'require');
    const script = isPlain && isCached(file, source) ? compile(source, file) : undefined;
    if (!script) return compileAfresh.call(this, source, file, ...rest);
    hasRendered ||= path.basename(file) === 'ejs.js';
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

/**
 * Keeps compiled code between runs, which saves about 15% of a small build. Node's loader is patched only on Node 20,
 * whose insides no longer change.
 */
export function enableCompileCache(): void {
  const { enableCompileCache: builtIn } = Module as { enableCompileCache?(): unknown };
  if (builtIn) {
    builtIn();
    process.once('exit', restoreEngine);
  } else if (process.version.startsWith('v20.') && !process.env.NODE_DISABLE_COMPILE_CACHE) {
    const folder = privateFolder();
    if (folder) cacheIn(folder);
  }
}
