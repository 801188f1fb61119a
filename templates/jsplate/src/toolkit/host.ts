import fs from 'node:fs';
import path from 'node:path';
import vm from 'node:vm';
import {
  type OptionsOf,
  type OutputFile,
  type TemplateContext,
  type TemplateDefinition,
  highlight,
} from '@docweave/template-engine';
import { JsPlate } from '../language/jsplate.js';
import { FilePath, createIo } from './io.js';
import { type PublishConf, createLinkClass } from './link.js';
import { SymbolSet } from './symbol-set.js';
import { DocComment, DocTag, ToolkitSymbol } from './symbol.js';

const OPTIONS = { D: 'object', outputSourceFiles: 'boolean' } as const;
const SOURCE_STYLE =
  '.k{color:#9a2c8c}.t{color:#0a6b70}.f{color:#2f4fbf}.s{color:#2a6b22}.n{color:#9a4a05}.c{color:#5f6877}';

type Publish = ((symbols: SymbolSet, context: object) => void) & { conf?: PublishConf };

const sourcePage = (code: string): string =>
  `<!DOCTYPE html>\n<html lang="en"><head><meta charset="utf-8"><title>Source</title><style>${SOURCE_STYLE}</style></head><body><pre>${highlight(code, 'js')}</pre></body></html>\n`;

/** Stands in for Rhino's bridges to Java. */
function javaBridge(name: string): unknown {
  const refuse = (): never => {
    throw new Error(`It calls into Java (${name}), which docweave does not have. Use IO for files.`);
  };
  return new Proxy(refuse, { get: refuse, construct: refuse });
}

function run(
  folder: string,
  { project, options, cwd, destination: written, print, report }: TemplateContext<OptionsOf<typeof OPTIONS>>,
): OutputFile[] {
  const destination = path.resolve(cwd, written);
  const output = new Map<string, OutputFile>();
  const IO = createIo(cwd, destination, output);
  const symbols = new SymbolSet(project, cwd);
  const context = vm.createContext({}) as { publish?: Publish; Link?: unknown };
  const suppressSource = options.outputSourceFiles === false;
  const opt = {
    d: destination + path.sep,
    t: folder + path.sep,
    s: suppressSource,
    D: options.D ?? {},
    srcFiles: symbols.files.map((file) => file.path),
    _: symbols.files.map((file) => file.path),
    e: 'utf-8',
  };
  const warnings: string[] = [];
  const warn = (message: unknown): void => {
    warnings.push(String(message));
    report({ code: 'toolkit-log', severity: 'warning', message: String(message) });
  };
  const load = (file: string): void => {
    // Toolkit's own library is already here.
    if (/^app\//.test(file) && !fs.existsSync(path.resolve(cwd, file))) return;
    const filename = [cwd, folder].map((root) => path.resolve(root, file)).find((each) => fs.existsSync(each)) ?? file;
    vm.runInContext(IO.readFile(filename), context, { filename });
  };
  class FileJsPlate extends JsPlate {
    constructor(file: string) {
      super(IO.readFile(file), { filename: file, context });
    }
  }
  const runPlugins = (event: string, source: { path: string; hilited?: string }): void => {
    if (event === 'onPublishSrc')
      source.hilited = sourcePage(
        project.sources.find((each) => each.path === path.resolve(cwd, source.path))?.read() ??
          IO.readFile(source.path),
      );
  };

  Object.assign(context, {
    ...Object.fromEntries(['java', 'Packages', 'importClass', 'importPackage'].map((name) => [name, javaBridge(name)])),
    IO,
    FilePath,
    load,
    require: load,
    JsPlate: FileJsPlate,
    JsDoc: { opt },
    JSDOC: {
      opt,
      JsPlate: FileJsPlate,
      Symbol: ToolkitSymbol,
      DocComment,
      DocTag,
      VERSION: '2.4.0',
      Parser: { symbols },
      PluginManager: { run: runPlugins, registerPlugin: () => undefined },
    },
    Link: createLinkClass(symbols, () => context.publish?.conf ?? {}, suppressSource),
    SYS: { pwd: cwd + path.sep, userDir: cwd + path.sep, slash: path.sep, os: process.platform },
    LOG: { warn, warnings, inform: () => undefined },
    JsHilite: function (this: object, code: string): void {
      Object.assign(this, { hilite: () => sourcePage(code) });
    },
    Dumper: {
      dump: (value: unknown) =>
        JSON.stringify(value, (key, inner: unknown) => (key === 'file' || key === 'fileGroup' ? undefined : inner), 4),
    },
    defined: (value: unknown) => value !== undefined,
    print: (...parts: unknown[]) => print(`${parts.join(' ')}\n`),
    quit(): never {
      throw new Error('It called quit().');
    },
  });
  load(path.join(folder, 'publish.js'));
  if (typeof context.publish !== 'function') throw new Error('publish.js defines no publish function.');
  context.publish(symbols, opt);
  return [...output.values()];
}

/** Makes a docweave template of a folder that holds a JsDoc Toolkit template of either generation. */
export function hostToolkit(folder: string): TemplateDefinition<typeof OPTIONS> {
  const isVersion1 = /function\s+publish\s*\([^),]*,/.test(fs.readFileSync(path.join(folder, 'publish.js'), 'utf8'));
  return {
    apiVersion: 1,
    name: path.basename(folder),
    options: OPTIONS,
    defaultDestination: isVersion1 ? 'js_docs_out' : undefined,
    render: (context) => run(folder, context),
  };
}
