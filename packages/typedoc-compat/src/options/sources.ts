// Finds TypeDoc's options in every place that it reads them from.
import { createRequire } from 'node:module';
import path from 'node:path';
import { type Diagnostic, foldersUp, isFile, readJson, slashed, statOf } from '@docweave/files';
import { GLOBS, type Options, PATHS, SWITCH_GROUPS, isRecord, listOf, recordOf, textOf } from './catalog.js';

const JSON_NAMES = ['typedoc.json', 'typedoc.jsonc'];
const NAMES = [
  ...JSON_NAMES,
  ...['typedoc.config', 'typedoc'].flatMap((stem) => ['js', 'cjs', 'mjs'].map((ending) => `${stem}.${ending}`)),
];

/** Reads a configuration file of any format. Gives nothing after it has reported an error. */
export type ReadFile = (file: string) => Promise<unknown>;

/** TypeDoc's file in a folder. */
export const optionsFileIn = (folder: string, isJsonOnly = false): string | undefined =>
  (isJsonOnly ? JSON_NAMES : [...NAMES, ...NAMES.map((name) => `.config/${name}`)])
    .map((name) => path.join(folder, name))
    .find(isFile);

/** Some options with the paths that were written in a folder made absolute. */
export function anchored(options: Options, folder: string): Options {
  const glob = (written: string): string => {
    const [, negation = '', pattern = ''] = /^(!?)([^]*)$/.exec(written.replaceAll('\\', '/')) ?? [];
    return negation + (pattern.startsWith('**') ? pattern : slashed(path.resolve(folder, pattern)));
  };
  const entries = Object.entries(options).map(([name, value]) => {
    // An entry point is looked for in the folder, whatever its pattern starts with.
    if (GLOBS.has(name))
      return [
        name,
        listOf(value).map((each) =>
          glob(/^(entryPoints|projectDocuments)$/.test(name) ? each.replace(/^\*/, './*') : each),
        ),
      ];
    const isPath = PATHS.has(name) && textOf(value) && !/^(none$|https?:)/.test(String(value));
    return [name, isPath ? path.resolve(folder, String(value).replaceAll('\\', '/')) : value];
  });
  return Object.fromEntries(entries) as Options;
}

/** Later options replace earlier ones, but groups of switches add up. */
export const merged = (...layers: Options[]): Options =>
  layers.reduce((all, layer) => {
    const groups = Object.keys(layer).filter((name) => SWITCH_GROUPS.has(name) && isRecord(layer[name]));
    return {
      ...all,
      ...layer,
      ...Object.fromEntries(groups.map((name) => [name, { ...recordOf(all[name]), ...recordOf(layer[name]) }])),
    };
  }, {});

function extendedFile(name: string, from: string): string | undefined {
  const beside = path.resolve(path.dirname(from), name);
  try {
    return [beside, `${beside}.json`].find(isFile) ?? createRequire(from).resolve(name);
  } catch {
    return undefined;
  }
}

/** Reads the options of one folder after another. */
export class OptionReader {
  /** The files that have given options. */
  readonly files: string[] = [];

  constructor(
    readonly readFile: ReadFile,
    readonly problems: Diagnostic[],
  ) {}

  #fail(code: string, message: string, hint: string, file: string): Options {
    this.problems.push({ code, severity: 'error', message, hint, file });
    return {};
  }

  /** A file's options, over those of the files that it extends. */
  async inFile(file: string, chain: readonly string[] = []): Promise<Options> {
    if (!isFile(file))
      return this.#fail(
        'config-missing',
        'This file of options does not exist.',
        'Check the path after --options.',
        file,
      );
    this.files.push(file);
    const written = await this.readFile(file);
    if (written === undefined) return {};
    if (!isRecord(written))
      return this.#fail('invalid-option', 'The options must be an object.', 'Put them in braces.', file);
    const layers: Options[] = [];
    for (const name of listOf(written.extends)) {
      const parent = extendedFile(name, file);
      if (!parent || parent === file || chain.includes(parent))
        this.#fail(
          'config-missing',
          `It extends ${name}, which ${parent ? 'extends it in turn' : 'cannot be found'}.`,
          'Correct "extends", or install that package.',
          file,
        );
      else layers.push(await this.inFile(parent, [...chain, file]));
    }
    return merged(...layers, anchored(written, path.dirname(file)));
  }

  /** The `typedocOptions` of a package.json or tsconfig.json, over those of what it extends. */
  inField(file: string | undefined, chain: readonly string[] = []): Options {
    if (!file || !isFile(file) || chain.includes(file)) return {};
    const { typedocOptions, extends: parents } = recordOf(readJson(file, undefined, []));
    if (isRecord(typedocOptions)) this.files.push(file);
    const inherited = listOf(parents).map((name) => this.inField(extendedFile(name, file), [...chain, file]));
    return merged(...inherited, anchored(recordOf(typedocOptions), path.dirname(file)));
  }

  /**
   * All that applies in a folder, in TypeDoc's order.
   * @param defaults - What a package has from `packageOptions`.
   */
  async inFolder(folder: string, flags: Options, defaults: Options = {}): Promise<Options> {
    const named = textOf(flags.options);
    const file = named && !statOf(named)?.isDirectory() ? named : optionsFileIn(named ?? folder);
    const own = merged(defaults, file ? await this.inFile(file) : {}, this.inField(path.join(folder, 'package.json')));
    const chosen = textOf(flags.tsconfig ?? own.tsconfig);
    const places = chosen
      ? [path.join(chosen, 'tsconfig.json'), chosen]
      : foldersUp(folder).map((each) => path.join(each, 'tsconfig.json'));
    return merged(own, this.inField(places.find(isFile)), flags);
  }
}
