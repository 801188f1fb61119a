import { createRequire } from 'node:module';
import path from 'node:path';
import type * as Oxc from 'oxc-parser';

type Parser = Pick<typeof Oxc, 'parseSync' | 'visitorKeys'>;

const require = createRequire(import.meta.url);

// Under Yarn's Plug'n'Play, Node 20 can `require` an ES module only if that imports no other file. oxc's entry imports
// several, but the three that parsing needs import none.
const isInParts = process.versions.pnp !== undefined;
const partOf = (name: string): string => path.join(path.dirname(require.resolve('oxc-parser')), name);

/** The path of a module that has oxc's `parseSync`, for another process to load. */
export const oxcPath = (): string => (isInParts ? partOf('bindings.js') : require.resolve('oxc-parser'));

function fromParts(): Parser {
  const native = require(oxcPath()) as { parseSync(...args: Parameters<Parser['parseSync']>): unknown };
  const { wrap } = require(partOf('wrap.js')) as { wrap(result: unknown): Oxc.ParseResult };
  const keys = require(partOf('generated/visit/keys.js')) as { default: Parser['visitorKeys'] };
  return { parseSync: (...args) => wrap(native.parseSync(...args)), visitorKeys: keys.default };
}

/** Has the tree read from oxc's own memory, which takes a third of the time that JSON does. */
function withRawTransfer(oxc: typeof Oxc): Parser {
  let isPossible = oxc.rawTransferSupported();
  const parseSync: Parser['parseSync'] = (file, text, options) => {
    try {
      if (isPossible) return oxc.parseSync(file, text, { rawTransfer: true, ...options });
    } catch (error) {
      // It reserves gigabytes of addresses, which a limit may refuse. A tree too deep to read is that file's problem.
      if (!String(error).includes('call stack')) isPossible = false;
    }
    return oxc.parseSync(file, text, options);
  };
  return { parseSync, visitorKeys: oxc.visitorKeys };
}

let parser: Parser | undefined;

/** oxc's parser, loaded when it is first needed. */
export const loadOxc = (): Parser =>
  (parser ??= isInParts ? fromParts() : withRawTransfer(require('oxc-parser') as typeof Oxc));
