import type { Diagnostic } from '@docweave/doclets';

const MEGABYTE = 2 ** 20;
/** The heap that a word, mark or line of dense data takes: as a node, or on a source page. */
const BYTES_PER_TOKEN = 300;
/** A colon stands for a property, which gets a doclet as well as its nodes. */
const TOKENS_PER_COLON = 4;
/** No file that is shorter is in doubt, so few files are counted. */
const SHORTEST_IN_DOUBT = MEGABYTE / 4;
/** Comments and strings count as one. Where a regular expression misleads this, it does so for a short way. */
const TOKEN = /\/\*\*[^]*?(?:\*\/|$)|"[^"\n]{0,200}"|'[^'\n]{0,200}'|[\w$.\u0080-\uffff]{1,200}|[^ \t,;)\]}]/g;

function countTokens(text: string): number {
  let count = 0;
  for (TOKEN.lastIndex = 0; TOKEN.test(text);) count += text[TOKEN.lastIndex - 1] === ':' ? TOKENS_PER_COLON : 1;
  return count;
}

/** Refuses code whose syntax tree would fill the heap, which ends the process with no error to catch. */
export function heapProblem(file: string, text: string): Diagnostic | undefined {
  if (text.length < SHORTEST_IN_DOUBT) return undefined;
  const heap = process.getBuiltinModule('node:v8').getHeapStatistics().heap_size_limit;
  if (text.length * TOKENS_PER_COLON * BYTES_PER_TOKEN < heap) return undefined;
  const needed = countTokens(text) * BYTES_PER_TOKEN;
  if (needed < heap) return undefined;
  const enough = 2 ** Math.ceil(Math.log2(needed / MEGABYTE));
  return {
    code: 'file-too-large',
    severity: 'error',
    message: `The file holds too much code to read in ${Math.round(heap / MEGABYTE)} MB of memory, so it is left out.`,
    hint: `If it is data or generated, list it in source.exclude. To read it, set NODE_OPTIONS=--max-old-space-size=${enough}.`,
    file,
  };
}
