import type { Inputs } from '@docweave/config';
import type { Diagnostic } from '@docweave/files';
import { prepareInference } from '../resolve/inference.js';
import { Components } from './components.js';
import type { Parsing } from './file-parser.js';
import { missingExports } from './missing-exports.js';
import { type Parsed, parseInputs } from './parse-inputs.js';

/** Parses a build's files, with TypeScript's checker at work beside it. */
export async function readSources(inputs: Inputs, parsing: Parsing, diagnostics: Diagnostic[]): Promise<Parsed> {
  const inference = await prepareInference(inputs, parsing);
  try {
    const components = new Components(inputs, parsing.tags, diagnostics);
    const parsed = await parseInputs(inputs, parsing, (file) => {
      components.onParsed(file);
      inference?.onParsed(file);
    });
    if (parsed.isPackageView) diagnostics.push(...missingExports(parsed.files, inputs));
    for (const file of inputs.modules ? parsed.files : []) components.onParsed(file);
    if (inference) diagnostics.push(...(await inference.fill(parsed.files)));
    components.complete(parsed.files);
    return parsed;
  } finally {
    inference?.close();
    parsing.cache?.close();
  }
}
