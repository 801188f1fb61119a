import path from 'node:path';
import { DocComment } from '../comments/doc-comment.js';
import { DocTag } from '../comments/doc-tag.js';
import type { Disk } from '../disk.js';
import type { ToolkitOptions } from '../options.js';
import type { Realm } from '../realm.js';
import type { SymbolSet } from '../symbols/symbol-set.js';
import { ToolkitSymbol, isBuiltin } from '../symbols/symbol.js';
import { createJsPlate } from './file-jsplate.js';
import { FilePath } from './file-path.js';
import { installHelpers } from './helpers.js';
import { createIo, createLoad } from './io.js';
import { type PublishConf, createLinkClass } from './link.js';
import type { Log } from './log.js';
import { createPluginManager, sourcePage } from './plugin-manager.js';

/** What Toolkit's globals are made from. */
interface Parts {
  /** The template's folder. */
  folder: string;
  disk: Disk;
  symbols: SymbolSet;
  opt: ToolkitOptions;
  log: Log;
  print(text: string): void;
}

/** Gives a realm the globals of both of Toolkit's generations, and those of Rhino's shell. */
export function installGlobals(realm: Realm, { folder, disk, symbols, opt, log, print }: Parts): void {
  const load = createLoad(folder, disk, realm);
  const FileJsPlate = createJsPlate(realm, disk);
  const PluginManager = createPluginManager((file) => disk.readText(file));
  const conf = (): PublishConf => (realm.context.publish as { conf?: PublishConf } | undefined)?.conf ?? {};
  const { fileName, fileExtension, dir } = FilePath;
  const pwd = disk.cwd + path.sep;
  Object.assign(realm.context, installHelpers(realm), {
    JSDOC: {
      VERSION: '2.4.0',
      opt,
      conf: opt,
      JsDoc: { symbolSet: symbols, srcFiles: opt.srcFiles },
      Parser: { symbols },
      JsPlate: FileJsPlate,
      Symbol: ToolkitSymbol,
      DocComment,
      DocTag,
      Lang: { isBuiltin },
      Util: { fileName, fileExtension, dir },
      PluginManager,
    },
    JsDoc: { opt },
    JsPlate: FileJsPlate,
    JsHilite: function (this: object, code: string): void {
      Object.assign(this, { hilite: () => sourcePage(code) });
    },
    Link: createLinkClass({ symbols, conf, plugins: PluginManager, suppressSource: opt.s }),
    IO: createIo(folder, disk, realm),
    FilePath,
    LOG: log,
    SYS: { pwd, userDir: pwd, slash: path.sep, os: process.platform },
    load,
    require: load,
    readFile: (file: unknown) => disk.readText(file),
    print: (...parts: unknown[]) => print(`${parts.join(' ')}\n`),
    quit(): never {
      throw new Error('It called quit().');
    },
  });
}
