import path from 'node:path';
import { type Diagnostic, isFile, slashed } from '@docweave/files';
import type { AddressOptions } from '../addresses/pages.js';
import { MET, MET_AT, type Options, isRecord, listOf, recordOf, textOf } from './catalog.js';
import { entryPointsOf, expanded } from './entry-points.js';
import { OptionReader, type ReadFile, anchored, merged, optionsFileIn } from './sources.js';
import { DEFAULTS, checksOf, orderOf, showOf, templatesOf, unmetSorts, usesPlugin, vitepressOf } from './translate.js';

/** Whose options to read. */
export interface SetupRequest {
  cwd: string;
  /** Under `--typedoc`: the options of the command line. Without them only typedoc.json is read, and no script runs. */
  flags?: Options;
  readFile: ReadFile;
}

/** TypeDoc's options as docweave's. */
export interface Setup {
  /** A configuration, not yet validated. */
  config: Options;
  /** The files that gave options, the main one first. */
  files: string[];
  problems: Diagnostic[];
}

const BUILT_IN_PLUGINS = /typedoc-(plugin-(markdown|mdn-links|missing-exports)|vitepress-theme)/;
/** What a package may set for itself. Of the rest, docweave has one value for the whole site. */
const OF_ONE_PACKAGE =
  /^(entryPoints|entryPointStrategy|readme|name|exclude|projectDocuments|tsconfig|includeVersion|basePath|out|extends|\$schema|plugin)$/;
const GUIDE = 'See docs/migrating-from-typedoc.md.';

/** Some options, and the names of those that have been asked for. What nobody asks for is not carried over. */
function watched(options: Options): { options: Options; asked: Set<string | symbol> } {
  const asked = new Set<string | symbol>();
  return { asked, options: new Proxy(options, { get: (target, name) => asked.add(name) && target[name as string] }) };
}

async function packagesOf(root: Options, reader: OptionReader): Promise<Map<string, Options>> {
  const packages = new Map<string, Options>();
  for (const folder of expanded(root.entryPoints, root.exclude).filter((each) =>
    isFile(path.join(each, 'package.json')),
  ))
    packages.set(folder, await reader.inFolder(folder, {}, anchored(recordOf(root.packageOptions), folder)));
  return packages;
}

/** The options on which all packages agree, and the names of the others. */
function sharedBy(packages: readonly Options[]): { shared: Options; differing: string[] } {
  const names = [...new Set(packages.flatMap(Object.keys))].filter((name) => !OF_ONE_PACKAGE.test(name));
  const differing = names.filter((name) => new Set(packages.map((each) => JSON.stringify(each[name]))).size > 1);
  return {
    shared: Object.fromEntries(
      names.filter((name) => !differing.includes(name)).map((name) => [name, packages[0]?.[name]]),
    ),
    differing,
  };
}

function addressesOf(options: Options, packages: ReadonlyMap<string, Options>, isMarkdown: boolean): AddressOptions {
  const hasDocuments = listOf(options.projectDocuments).length > 0;
  const markdown = {
    entryFileName: textOf(options.entryFileName) ?? (usesPlugin(options, 'vitepress-theme') ? 'index' : undefined),
    modulesFileName: textOf(options.modulesFileName),
    fileExtension: textOf(options.fileExtension),
    entryModule: textOf(options.entryModule),
    flattenOutputFiles: options.flattenOutputFiles === true,
    excludeScopesInPaths: options.excludeScopesInPaths === true,
    mergeReadme: options.mergeReadme === true,
  };
  const internalModule = textOf(options.internalModule) ?? '<internal>';
  return {
    router: textOf(options.router) ?? textOf(options.outputFileStrategy)?.replace(/s$/, ''),
    name: textOf(options.name),
    basePath: textOf(options.displayBasePath ?? options.basePath),
    alwaysCreateEntryPointModule: Boolean(options.alwaysCreateEntryPointModule ?? hasDocuments),
    namesModulesBySubpath: listOf(options.entryPoints).length === 0,
    packageNames: packages.size
      ? Object.fromEntries(Array.from(packages, ([folder, { name }]) => [folder, textOf(name) ?? '']))
      : undefined,
    internalModule: usesPlugin(options, 'missing-exports') ? internalModule : undefined,
    markdown: isMarkdown ? markdown : undefined,
  };
}

function configOf(options: Options, packages: ReadonlyMap<string, Options>, cwd: string, isTypedoc: boolean): Options {
  const relative = (file: string): string => slashed(path.relative(cwd, file)) || '.';
  const readmeOf = ({ readme }: Options): string | false | undefined => (readme === 'none' ? false : textOf(readme));
  const outputs = [options.outputs].flat().filter(isRecord);
  const output = outputs.find(({ name }) => name === 'html' || name === 'markdown');
  const wantsMarkdown = output
    ? output.name === 'markdown'
    : usesPlugin(options, 'plugin-markdown') && (options.markdown ?? !options.html);
  const isMarkdown = isTypedoc && Boolean(wantsMarkdown);
  const isVitepress = isMarkdown && usesPlugin(options, 'vitepress-theme');
  const named = textOf(
    (isMarkdown ? options.markdown : options.html) ?? options.out ?? (isTypedoc ? output?.path : undefined),
  );
  const destination = named ?? (isTypedoc ? path.join(cwd, isVitepress ? 'api' : 'docs') : undefined);
  const all = [options, ...packages.values()];
  const checks = checksOf(options);
  const logLevel = String(options.logLevel).toLowerCase();
  const readme = readmeOf(options);
  const listed = Array.from(packages, ([folder, own]) => [
    relative(folder),
    { entryPoints: entryPointsOf(own), readme: readmeOf(own) },
  ]);
  return {
    ...(packages.size
      ? { packages: Object.fromEntries(listed) }
      : { entryPoints: entryPointsOf(options)?.map(relative) }),
    source: { exclude: all.flatMap(({ exclude }) => listOf(exclude)).filter((glob) => !glob.startsWith('!')) },
    docs: { content: all.flatMap(({ projectDocuments }) => listOf(projectDocuments)).map((src) => ({ src })) },
    order: orderOf(options),
    checks,
    externalLinks: options.externalSymbolLinkMappings,
    typedocAddresses: addressesOf(options, packages, isMarkdown),
    opts: {
      destination: destination && relative(path.resolve(cwd, destination)),
      template: isTypedoc && options.emit === 'none' ? 'silent' : isMarkdown ? 'markdown' : undefined,
      readme: readme === false ? '' : readme,
      tsconfig: options.tsconfig,
      show: showOf(options),
      lint: checks && true,
      pedantic: options.treatWarningsAsErrors,
      quiet: /^(error|none)$/.test(logLevel) || undefined,
      verbose: logLevel === 'verbose' || undefined,
    },
    templates: {
      ...templatesOf(options, cwd, isTypedoc),
      ...(isVitepress && destination && { markdown: vitepressOf(options, destination, cwd) }),
    },
  };
}

/** Without `--typedoc`: advice for a project that has options, or wants output, that only that flag gives. */
function adviceOn(cwd: string, options: Options | undefined, reader: OptionReader): Diagnostic[] {
  const read = reader.files.length;
  for (const name of ['package.json', 'tsconfig.json']) reader.inField(path.join(cwd, name));
  const [inField] = reader.files.splice(read);
  const file = options
    ? (inField ?? (usesPlugin(options, 'plugin-markdown') ? reader.files[0] : undefined))
    : (optionsFileIn(cwd) ?? inField);
  const message = 'This setup for TypeDoc is followed only under --typedoc.';
  return file
    ? [
        {
          code: 'typedoc-setup',
          severity: 'warning',
          isAdvice: true,
          message,
          hint: 'Run docweave --typedoc where you ran typedoc.',
          file,
        },
      ]
    : [];
}

/** Reads a project's setup for TypeDoc, and translates it. */
export async function readTypedocSetup({ cwd, flags, readFile }: SetupRequest): Promise<Setup> {
  const problems: Diagnostic[] = [];
  const reader = new OptionReader(readFile, problems);
  const json = flags ? undefined : optionsFileIn(cwd, true);
  const root = flags ? await reader.inFolder(cwd, anchored(flags, cwd)) : json ? await reader.inFile(json) : undefined;
  if (!flags) problems.push(...adviceOn(cwd, root, reader));
  if (!root) return { config: {}, files: [], problems };
  const [file] = reader.files;

  const strategy = String(root.entryPointStrategy).toLowerCase();
  // Without the flag, a package's scripts do not run.
  const packageReader = flags
    ? reader
    : new OptionReader(async (each) => (/\.jsonc?$/.test(each) ? readFile(each) : {}), problems);
  const packages = strategy === 'packages' ? await packagesOf(root, packageReader) : new Map<string, Options>();
  const { shared, differing } = sharedBy([...packages.values()]);
  const written = merged(root, shared);
  const { options, asked } = watched(merged(flags ? DEFAULTS : {}, written));
  const config = configOf(options, packages, cwd, flags !== undefined);

  const refuse = (message: string, hint: string): number =>
    problems.push({ code: 'typedoc-options', severity: 'error', message, hint, file });
  if (flags && (flags.json ?? (written.json && !(written.out ?? written.html))))
    refuse(
      "docweave does not write TypeDoc's JSON.",
      'Leave out the option json. The site has the API as data in api.json; see docs/versions.md.',
    );
  if (flags && strategy === 'merge')
    refuse(
      "docweave does not read TypeDoc's JSON.",
      'Use the strategy "packages", with the folders of the packages as entry points.',
    );

  const isMet = (name: string): boolean =>
    asked.has(name) ||
    MET.has(name) ||
    /^(entryPointStrategy|packageOptions|emit|gitRe\w+|disableGit|basePath|sourceLinkTemplate|out)$/.test(name) ||
    MET_AT[name]?.test(String(written[name])) === true;
  const unmet = [
    ...Object.keys(written).filter((name) => !isMet(name)),
    ...unmetSorts(written).map((name) => `sort: ${name}`),
    ...differing.filter((name) => !MET.has(name)).map((name) => `${name} (packages differ)`),
  ];
  const plugins = [written.plugin ?? []]
    .flat()
    .map((each) => textOf(each) ?? 'a function')
    .filter((name) => !BUILT_IN_PLUGINS.test(name));
  const sentences = [
    unmet.length > 0 && `These options of TypeDoc were not carried over: ${unmet.join(', ')}.`,
    plugins.length > 0 && `These plugins of TypeDoc do not run: ${plugins.join(', ')}.`,
  ].filter(Boolean);
  if (sentences.length)
    problems.push({
      code: 'typedoc-options',
      severity: 'warning',
      // A build that TypeDoc's gate lets through must not fail for the switch alone.
      ...(options.treatWarningsAsErrors === true && { isAdvice: true }),
      message: sentences.join(' '),
      hint: `Remove them to be rid of this warning. ${GUIDE}`,
      file,
    });
  return { config, files: reader.files, problems };
}
