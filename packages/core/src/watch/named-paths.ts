import path from 'node:path';
import type { ResolvedConfig } from '@docweave/config';
import type { Diagnostic } from '@docweave/doclets';
import { isInside, slashed } from '@docweave/files';
import { fileBehind } from '@docweave/template-engine';
import { isBuiltIn } from '../load/template.js';
import { queryOf } from '../render/template-options.js';
import { spellingsOf } from './local-imports.js';

/** A file, or a folder whose contents a build reads. It may be missing for now. */
export interface Tree {
  root: string;
  /** How many levels are read. Default: all. */
  depth?: number;
  /** Which files are read. Default: all. */
  takes?(file: string): boolean;
}

const GUIDE_ENDINGS = /\.(md|markdown|mk|x?html|htm|xml|json)$/i;
const PATH_OPTIONS = ['views', 'css', 'cssFile', 'layoutFile', 'logo'];
/** What editors and shells leave among a template's files. */
const LITTER = /(\.(log|swp|tmp)|~)$/;

const fieldsOf = (value: unknown): Record<string, unknown> => Object(value) as Record<string, unknown>;
const stringsIn = (...values: unknown[]): string[] =>
  values.flat().filter((value): value is string => typeof value === 'string' && value !== '');

function matches(pattern: unknown, text: string): boolean | undefined {
  try {
    return pattern ? new RegExp(pattern as string).test(text) : undefined;
  } catch {
    // The build reports a wrong pattern.
    return undefined;
  }
}

function staticFiles(option: unknown, cwd: string): Tree[] {
  const { include, paths, exclude, includePattern, excludePattern } = fieldsOf(option);
  const excluded = stringsIn(exclude).map((entry) => path.resolve(cwd, entry));
  const takes = (file: string): boolean => {
    const visible = slashed(path.relative(cwd, file));
    if (matches(includePattern, visible) === false || matches(excludePattern, visible)) return false;
    return !excluded.some((entry) => isInside(file, entry));
  };
  return stringsIn(include ?? paths).map((entry) => ({ root: path.resolve(cwd, entry), takes }));
}

const ownTemplate = ({ opts }: ResolvedConfig): string[] => stringsIn(opts.template).filter((name) => !isBuiltIn(name));
const fromEach = (folders: readonly string[], names: readonly string[]): string[] =>
  folders.flatMap((folder) => names.map((name) => path.resolve(folder, name)));

/** The files and folders that options name. A template is looked for in each of `homes`. */
export function namedTrees(config: ResolvedConfig, cwd: string, homes: readonly string[]): Tree[] {
  const { opts, docs, templates, recurseDepth } = config;
  const scopes = [queryOf(opts), templates, ...Object.values(templates)].map(fieldsOf);
  const plain = stringsIn(
    docs?.resources,
    docs?.content?.map(({ src }) => src),
    ...scopes.flatMap((scope) => PATH_OPTIONS.map((key) => scope[key])),
  );
  return [
    ...plain.map((entry) => ({ root: path.resolve(cwd, entry) })),
    ...scopes.flatMap((scope) => staticFiles(scope.staticFiles, cwd)),
    ...fromEach(homes, ownTemplate(config)).map((root) => ({ root, takes: (file: string) => !LITTER.test(file) })),
    ...stringsIn([opts.tutorials, ...(opts['more-tutorials'] ?? [])]).map((entry) => ({
      root: path.resolve(cwd, entry),
      depth: opts.recurse ? recurseDepth : 1,
      takes: (file: string) => GUIDE_ENDINGS.test(file),
    })),
  ];
}

/** The files that the template and plugins of a project may be in. */
export function namedScripts(config: ResolvedConfig, homes: readonly string[]): string[] {
  return fromEach(homes, [...ownTemplate(config), ...stringsIn(config.plugins)]).flatMap(spellingsOf);
}

/** The images and other media that documents name in vain. */
export function missingAssets(diagnostics: readonly Diagnostic[]): string[] {
  return diagnostics.flatMap(({ code, message, file }) => {
    const url = code === 'missing-asset' && /^(.+) does not exist/.exec(message)?.[1];
    return (url && file && fileBehind(url, file)) || [];
  });
}
