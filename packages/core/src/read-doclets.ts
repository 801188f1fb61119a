import type { Doclet } from '@docweave/doclets';
import { type ParsedFile, TagRegistry, TypeReader, resolveFiles } from '@docweave/doclets/internal';
import { type ParseHooks, commonFolder, namesOf, parseFile } from '@docweave/parser/internal';
import { type Plugin, defineTags, transform } from './plugin.js';
import type { Run } from './run.js';
import { workerCount } from './threads/worker-count.js';

/** The doclets of a run, and the files they came from. */
export interface Reading {
  doclets: Doclet[];
  files: ParsedFile[];
  tags: TagRegistry;
}

const FORMAT_VERSION = 1;
const PACKAGE_FIELDS = [
  'author',
  'bugs',
  'contributors',
  'dependencies',
  'description',
  'devDependencies',
  'engines',
  'homepage',
  'keywords',
  'main',
  'repository',
  'version',
];

function packageDoclet({ inputs }: Run): Doclet {
  const fields = inputs.package?.fields ?? {};
  const licenses = [fields.license && { type: fields.license }, fields.licenses].flat().filter(Boolean);
  const copied = Object.entries(fields).filter(([key]) => key === 'name' || PACKAGE_FIELDS.includes(key));
  const described = { ...Object.fromEntries(copied), ...(licenses.length > 0 && { licenses }) };
  return {
    kind: 'package',
    ...described,
    longname: `package:${String(fields.name)}`,
    files: inputs.files,
    formatVersion: FORMAT_VERSION,
  } as Doclet;
}

/**
 * Parses every input and resolves the result.
 * @param locals - Whether the uncommented insides of functions are wanted too.
 */
export async function readDoclets(run: Run, plugins: readonly Plugin[], locals: boolean): Promise<Reading> {
  const { config, inputs, options } = run;
  const { modules, entryPoints } = inputs;
  const root = commonFolder(inputs.files);
  const shared = {
    locals,
    sourceType: config.sourceType,
    encoding: config.opts.encoding,
    tags: new TagRegistry(config.tags),
    types: new TypeReader(),
  };
  for (const plugin of plugins) defineTags(plugin, shared.tags);
  let done = 0;
  const advance = (file: string): void =>
    options.onProgress?.({ stage: 'parse', done: done++, total: inputs.files.length, file });
  const parseOne = (file: string, hooks?: ParseHooks): ParsedFile => {
    advance(file);
    const names = namesOf(file, root, modules, entryPoints.get(file));
    const parse = (): ParsedFile => parseFile(file, Object.assign({}, shared, names, hooks && { hooks, locals: true }));
    // A plugin may make a parse depend on anything, so with one there is no reuse.
    const session = hooks || locals || plugins.length ? undefined : run.session;
    return session
      ? session.parsed(file, JSON.stringify([names, config.tags, config.sourceType, config.opts.encoding]), parse)
      : parse();
  };
  const parseAll = async (): Promise<ParsedFile[]> => {
    // The tags of plugins are functions, which cannot be sent to another thread.
    const workers = plugins.some(({ tags }) => tags) ? 0 : workerCount(run);
    if (workers < 1) return inputs.files.map((file) => parseOne(file));
    const { parseInThreads } = await import('./threads/parse-in-threads.js');
    const { tags, types, ...settings } = shared;
    return parseInThreads(
      {
        settings,
        tags: config.tags,
        files: inputs.files.map((path) => ({ path, ...namesOf(path, root, modules, entryPoints.get(path)) })),
      },
      workers,
      advance,
    );
  };
  const files = run.host ? run.host.parse(shared.tags, parseOne) : await parseAll();

  options.onProgress?.({ stage: 'resolve', done: 0 });
  const { doclets, diagnostics } = resolveFiles(files, { modules, entryPoints });
  for (const diagnostic of diagnostics) run.diagnostics.push(diagnostic);
  doclets.push(packageDoclet(run));
  for (const plugin of plugins) transform(plugin, doclets, run);
  run.host?.finish(doclets);
  return { doclets, files, tags: shared.tags };
}
