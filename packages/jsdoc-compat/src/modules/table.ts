import { format } from 'node:util';
import type { Diagnostic, Doclet } from '@docweave/doclets';
import {
  ANONYMOUS,
  GLOBAL,
  type TagRegistry,
  completeName,
  foldPrototype,
  namepathSteps,
  withNamespace,
} from '@docweave/doclets/internal';
import { type MarkdownStyle, Template, createMarkdown } from '@docweave/template-engine';
import { type ModuleTable, requireOwn } from '../module-scope.js';
import { createDocletClass, shorten } from './doclet.js';
import { Filter, Scanner, createFs, createPath } from './files.js';
import { createDictionary, createInline, parseValue } from './tags.js';
import { type HelperContext, createTemplateHelper, longnamesToTree } from './template-helper.js';
import { RootTutorial, TYPES, Tutorial } from './tutorial.js';

/** What the modules need of the run. */
export interface ModuleContext extends HelperContext {
  registry(): TagRegistry;
  /** Gives a doclet the methods of JSDoc's class. */
  prepare(doclet: Doclet): Doclet;
  report(diagnostic: Diagnostic): void;
}

/** A deep copy of plain data. */
export function deepCopy<T>(value: T): T {
  if (Array.isArray(value)) return value.map(deepCopy) as T;
  return typeof value === 'object' && value !== null
    ? (Object.fromEntries(Object.entries(value).map(([key, inner]) => [key, deepCopy(inner)])) as T)
    : value;
}

function createLogger({ report }: ModuleContext): Record<string, unknown> {
  const at =
    (severity: Diagnostic['severity']) =>
    (...parts: unknown[]): void =>
      report({
        code: 'jsdoc-log',
        severity,
        message: format(...parts.map((part) => (part instanceof Error ? part.message : part))),
      });
  const quiet = Object.fromEntries(
    'info debug verbose printInfo printDebug printVerbose setLevel on once'
      .split(' ')
      .map((name) => [name, () => undefined]),
  );
  return {
    ...quiet,
    warn: at('warning'),
    error: at('error'),
    fatal: at('error'),
    getLevel: () => 30,
    LEVELS: { SILENT: 0, FATAL: 10, ERROR: 20, WARN: 30, INFO: 40, DEBUG: 50, VERBOSE: 1000 },
  };
}

const createName = (): object => ({
  LONGNAMES: { ANONYMOUS, GLOBAL },
  MODULE_NAMESPACE: 'module:',
  SCOPE: {
    NAMES: { GLOBAL: 'global', INNER: 'inner', INSTANCE: 'instance', STATIC: 'static' },
    PUNC: { INNER: '~', INSTANCE: '#', STATIC: '.' },
  },
  scopeToPunc: { inner: '~', instance: '#', static: '.' },
  puncToScope: { '~': 'inner', '#': 'instance', '.': 'static' },
  shorten,
  longnamesToTree,
  resolve: (doclet: Doclet) => completeName(doclet),
  prototypeToPunc: foldPrototype,
  applyNamespace: withNamespace,
  stripNamespace: (longname: string) => longname.replace(/^[a-zA-Z]+:/, ''),
  stripVariation: (longname: string) => longname.replace(/\([^()]+\)$/, ''),
  getBasename: (longname: string) => namepathSteps(longname)[0],
  hasAncestor: (parent: string, child: string) => child.startsWith(parent) && /^[.#~]/.test(child.slice(parent.length)),
  combine: ({ memberof = '', scope = '', name = '', variation = '' }: Record<string, string>) =>
    memberof + scope + name + variation,
  splitName: (text: string) => ({ name: '', description: '', ...parseValue(text, true) }),
});

/** Every module that hosted code may require. */
export function moduleTable(context: ModuleContext): ModuleTable {
  const { env, registry, prepare, report } = context;
  return {
    'jsdoc/env': () => env,
    'jsdoc/fs': createFs,
    'jsdoc/path': () => createPath(env),
    'jsdoc/name': createName,
    'jsdoc/doclet': () => ({
      Doclet: createDocletClass(registry),
      combine: (primary: Doclet, secondary: Doclet) => deepCopy({ ...secondary, ...primary }),
    }),
    'jsdoc/template': () => ({ Template }),
    'jsdoc/tutorial': () => ({ Tutorial, RootTutorial, TYPES }),
    'jsdoc/tag': () => ({
      Tag: function (this: object, title: string, text = ''): void {
        const tag = registry().find(title);
        Object.assign(this, {
          originalTitle: title,
          title: tag?.name ?? title.toLowerCase(),
          text,
          ...(text && { value: tag?.typed || tag?.named ? parseValue(text, tag.named, tag.typed) : text }),
        });
      },
    }),
    'jsdoc/tag/dictionary': () => createDictionary(registry, prepare),
    'jsdoc/tag/inline': createInline,
    'jsdoc/tag/type': () => ({
      parse(text: string, canHaveName?: boolean, canHaveType?: boolean): object {
        const { type, description = '', expression, ...rest } = parseValue(text, canHaveName, canHaveType);
        return { name: '', ...rest, type: type?.names ?? [], typeExpression: expression, text: description };
      },
    }),
    'jsdoc/src/filter': () => ({ Filter }),
    'jsdoc/src/scanner': () => ({ Scanner }),
    // Each node type is its own name.
    'jsdoc/src/syntax': () => ({ Syntax: new Proxy({}, { get: (_, type) => type }) }),
    'jsdoc/util/doop': () => Object.assign((value: unknown) => deepCopy(value), { doop: deepCopy }),
    'jsdoc/util/dumper': () => ({
      dump: (...values: unknown[]) => values.map((value) => JSON.stringify(value, null, 4)).join('\n'),
    }),
    'jsdoc/util/error': () => ({
      handle: (error: unknown) => report({ code: 'jsdoc-log', severity: 'error', message: String(error) }),
    }),
    'jsdoc/util/logger': () => createLogger(context),
    'jsdoc/util/markdown': () => ({ getParser: () => createMarkdown(env.conf.markdown as MarkdownStyle) }),
    'jsdoc/util/templateHelper': () => createTemplateHelper(context),
    '@jsdoc/salty': () => requireOwn('@jsdoc/salty'),
    taffydb: () => requireOwn('@jsdoc/salty'),
    underscore: () => requireOwn('underscore'),
  };
}
