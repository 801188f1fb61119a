import type { Runtime } from '../../runtime.js';
import type { TreeNode } from './syntax.js';

export interface AstBuilder {
  build(source: string, file?: string): TreeNode | undefined;
}

interface ParserOptions {
  plugins: unknown[];
  [option: string]: unknown;
}

const PROPOSALS = `asyncDoExpressions decimal decoratorAutoAccessors destructuringPrivate doExpressions
  explicitResourceManagement exportDefaultFrom functionBind functionSent importAssertions importReflection
  moduleBlocks partialApplication throwExpressions`.split(/\s+/);

/** Makes `jsdoc/src/astbuilder`. Babel is loaded only once a tree is asked for. */
export function createAstBuilderModule({ env, require, report }: Runtime): {
  parserOptions: ParserOptions;
  AstBuilder: new () => AstBuilder;
} {
  const parserOptions: ParserOptions = {
    sourceType: env.conf.sourceType,
    ranges: true,
    // The file's own parser has the last word on what is an error.
    errorRecovery: true,
    plugins: ['estree', 'jsx', ['decorators', { version: '2022-03' }], ...PROPOSALS],
  };
  function optionsFor(file: string): ParserOptions {
    if (!/\.[cm]?tsx?$/i.test(file)) return parserOptions;
    const plugins = parserOptions.plugins.filter((plugin) => plugin !== 'jsx' || /x$/i.test(file));
    return { ...parserOptions, plugins: [...plugins, 'typescript'] };
  }
  return {
    parserOptions,
    AstBuilder: class {
      build(source: string, file = ''): TreeNode | undefined {
        const babel = require<{ parse(source: string, options: object): TreeNode }>('@babel/parser');
        try {
          return babel.parse(source, optionsFor(file));
        } catch (error) {
          const message = `Plugins cannot see this file's syntax tree: ${(error as Error).message}`;
          const hint = 'Correct the syntax, or list the file in source.exclude.';
          report({ code: 'no-tree', severity: 'warning', message, hint, file });
          return undefined;
        }
      }
    },
  };
}
