import type { Meta } from '@docweave/doclets';
import { type Env, VERSION } from '../env.js';
import type { ModuleTable } from '../loading/module-loader.js';
import { BUILT_IN_PLUGINS } from '../plugins/built-in.js';
import { createRelations } from '../reading/doclet-list.js';
import { type JsdocPlugin, install } from '../reading/install.js';
import { Parser } from '../reading/parser.js';
import { Visitor } from '../reading/visitor.js';
import type { Runtime } from '../runtime.js';
import { ArgParser, createArgs } from './arguments.js';
import { type DocletModule, createDocletModule } from './doclet.js';
import { type PathModule, createFilterClass, createFs, createPath, createScannerClass } from './files.js';
import { type TemplateHelper, createTemplateHelper } from './helper/template-helper.js';
import { type Logger, createLogger, describeError } from './logger.js';
import { type ToHtml, getParser } from './markdown.js';
import { createName } from './name.js';
import { createConfigClass, createPackageClass, createReadmeClass } from './project-files.js';
import { createSchemas } from './schema.js';
import { type Definitions, createDefinitions } from './tags/definitions.js';
import { Dictionary, type TagOptions } from './tags/dictionary.js';
import { createInline } from './tags/inline.js';
import { type JsdocTag, type TagClass, createTagClass, validateTag } from './tags/tag.js';
import { type TypeModule, createTypeModule } from './tags/type.js';
import { createTemplateClass } from './template.js';
import { createAstBuilderModule } from './tree/astbuilder.js';
import { type AstNodeModule, createAstNode } from './tree/astnode.js';
import { createSyntax } from './tree/syntax.js';
import { createWalkerModule } from './tree/walker.js';
import { type Resolver, type TutorialModule, createResolver, createTutorialModule } from './tutorial.js';
import { cast, deepCopy, dump, stripBom } from './values.js';

/** The modules that the host's own parts use, by the name after `jsdoc/`. */
export interface JsdocModules {
  app: { jsdoc: { parser: Parser } };
  doclet: DocletModule;
  env: Env;
  name: object;
  path: PathModule;
  [plugin: `plugins/${string}`]: JsdocPlugin;
  'src/astbuilder': ReturnType<typeof createAstBuilderModule>;
  'src/astnode': AstNodeModule;
  'src/scanner': { Scanner: new () => object };
  'src/walker': ReturnType<typeof createWalkerModule>;
  tag: { Tag: TagClass };
  'tag/dictionary': Dictionary;
  'tag/dictionary/definitions': Definitions;
  'tag/type': TypeModule;
  'tag/validator': { validate(tag: JsdocTag, options: TagOptions | false, meta: Partial<Meta>): void };
  tutorial: TutorialModule;
  'tutorial/resolver': Resolver;
  'util/logger': Logger;
  'util/markdown': { getParser(): ToHtml | undefined };
  'util/templateHelper': TemplateHelper;
}

function createParserModule(runtime: Runtime): object {
  const OwnParser = Parser.bind(undefined, runtime);
  return {
    PARSERS: { js: 'jsdoc/src/parser' },
    Parser: Object.assign(OwnParser, { prototype: Parser.prototype }),
    createParser(type?: string): Parser | null {
      if (!type || type === 'js') return new OwnParser();
      runtime.module('util/logger').fatal('There is no parser named %s.', type);
      return null;
    },
  };
}

function createDictionary({ module }: Runtime): Dictionary {
  const dictionary = new Dictionary();
  module('tag/dictionary/definitions').defineTags(dictionary);
  return Object.assign(dictionary, { Dictionary });
}

/** Every module of JSDoc 4.0.5. Each is made when it is first required, once in a build. */
export function moduleTable(runtime: Runtime): ModuleTable {
  const { env, module, require } = runtime;
  const doop = (value: unknown): unknown => deepCopy(value);
  const plugins = Object.entries(BUILT_IN_PLUGINS).map(([name, make]) => [`plugins/${name}`, () => make(runtime)]);
  const table: { [Name in keyof JsdocModules]: () => JsdocModules[Name] } & ModuleTable = {
    app: () => ({
      jsdoc: { name: module('name'), parser: new Parser(runtime), scanner: new (module('src/scanner').Scanner)() },
    }),
    augment: () => createRelations(runtime).augment,
    borrow: () => createRelations(runtime).borrow,
    config: () => createConfigClass(runtime),
    doclet: () => createDocletModule(runtime),
    env: () => env,
    fs: createFs,
    name: createName,
    'opts/argparser': () => ArgParser,
    'opts/args': createArgs,
    package: () => ({ Package: createPackageClass(runtime) }),
    'package.json': () => ({ name: 'jsdoc', version: VERSION }),
    path: () => createPath(runtime),
    plugins: () => ({
      installPlugins: (files: string[], parser: Parser) =>
        files.forEach((file) => install(file, require(file), parser, runtime)),
    }),
    readme: () => createReadmeClass(runtime),
    schema: createSchemas,
    'src/astbuilder': () => createAstBuilderModule(runtime),
    'src/astnode': () => createAstNode(runtime),
    'src/filter': () => ({ Filter: createFilterClass(runtime) }),
    // A parser here makes its doclets without being asked to.
    'src/handlers': () => ({ attachTo: () => undefined }),
    'src/parser': () => createParserModule(runtime),
    'src/scanner': () => ({ Scanner: createScannerClass(runtime) }),
    'src/syntax': () => ({ Syntax: createSyntax() }),
    'src/visitor': () => ({ Visitor }),
    'src/walker': () => createWalkerModule(runtime),
    tag: () => ({ Tag: createTagClass(runtime) }),
    'tag/dictionary': () => createDictionary(runtime),
    'tag/dictionary/definitions': () => createDefinitions(runtime),
    'tag/inline': createInline,
    'tag/type': () => createTypeModule(runtime),
    'tag/validator': () => ({ validate: (tag, options, meta) => validateTag(tag, options, meta, runtime) }),
    template: () => ({ Template: createTemplateClass(runtime) }),
    tutorial: () => createTutorialModule(runtime),
    'tutorial/resolver': () => createResolver(runtime),
    'util/cast': () => ({ cast }),
    'util/doop': () => Object.assign(doop, { doop }),
    'util/dumper': () => ({ dump }),
    'util/error': () => ({ handle: (error: unknown) => module('util/logger').error(describeError(error)) }),
    'util/logger': () => createLogger(runtime),
    'util/markdown': () => ({ getParser: () => getParser(runtime) }),
    'util/stripbom': () => ({ strip: stripBom }),
    'util/templateHelper': () => createTemplateHelper(runtime),
  };
  return { ...table, ...(Object.fromEntries(plugins) as ModuleTable) };
}
