import fs from 'node:fs';
import path from 'node:path';
import type { OptionsOf, OutputFile, TemplateContext, TemplateDefinition } from '@docweave/template-engine';
import { toolkitComments } from './comments/plugin.js';
import { Disk } from './disk.js';
import { copy } from './globals/helpers.js';
import { installGlobals } from './globals/install.js';
import { createLog } from './globals/log.js';
import { installJava } from './java/install.js';
import type { Shell } from './java/process.js';
import { docsOf, optsOf, toolkitOptions } from './options.js';
import { Realm } from './realm.js';
import { adaptToVersion1, filesOf } from './symbols/file-group.js';
import { gatherSymbols } from './symbols/gather-symbols.js';

const OPTIONS = { D: 'object', outputSourceFiles: 'boolean' } as const;
const DEFAULT_TIMEOUT_S = 60;

type Context = TemplateContext<OptionsOf<typeof OPTIONS>>;

/** Toolkit lists every file that it read, documented or not. */
function sourceFilesOf({ project, cwd }: Context): string[] {
  const inputs = project.doclets?.findLast(({ kind }) => kind === 'package')?.files;
  return (inputs ?? project.sources.map((source) => source.path)).map((file) => path.relative(cwd, file));
}

/** docweave has run the preprocessors of the guides by now. A template that runs them itself gets the same output. */
function shellOf({ project, config, cwd }: Context, disk: Disk): Shell {
  const { content = [], preprocess: common, timeout = DEFAULT_TIMEOUT_S } = docsOf(config) ?? {};
  const known = (command: string, input: string): string | undefined => {
    const entry = content.find(
      ({ src, preprocess = common }) => preprocess === command && disk.readText(src) === input,
    );
    return entry && project.guides.find((guide) => guide.path === disk.absolute(entry.src))?.text;
  };
  return { cwd, seconds: timeout, known };
}

function run(folder: string, isVersion1: boolean, context: Context): OutputFile[] {
  const { project, config, options, cwd, print } = context;
  const opts = optsOf(config);
  const realm = new Realm();
  const disk = new Disk(cwd, path.resolve(cwd, context.destination), opts.encoding);
  const log = createLog(opts, context);
  const srcFiles = sourceFilesOf(context);

  const symbols = gatherSymbols(project, { cwd, opts, realm, log });
  if (isVersion1) adaptToVersion1(symbols);
  symbols.files = filesOf(symbols, srcFiles);
  realm.adopt([symbols.toArray(), symbols.files]);
  // Templates write into their options, and a watch builds again from the same configuration.
  const opt = realm.adopt(copy(toolkitOptions(config, { folder, destination: disk.destination, srcFiles, options })));

  installGlobals(realm, { folder, disk, symbols, opt, log, print });
  const finishProcesses = installJava(realm, disk, shellOf(context, disk), print);
  const script = path.join(folder, 'publish.js');
  realm.run(disk.readText(script), script);
  const { publish } = realm.context;
  if (typeof publish !== 'function') throw new Error('publish.js defines no publish function.');
  publish(symbols, opt);
  finishProcesses();
  return disk.output();
}

/** Makes a docweave template of a folder that holds a JsDoc Toolkit template of either generation. */
export function hostToolkit(folder: string): TemplateDefinition<typeof OPTIONS> {
  const isVersion1 = /function\s+publish\s*\([^),]*,/.test(fs.readFileSync(path.join(folder, 'publish.js'), 'utf8'));
  return {
    apiVersion: 1,
    name: path.basename(folder),
    options: OPTIONS,
    plugins: [toolkitComments],
    defaultDestination: isVersion1 ? 'js_docs_out' : undefined,
    render: (context) => run(folder, isVersion1, context),
  };
}
