import fs from 'node:fs';
import path from 'node:path';
import { type Diagnostic, editableText } from '@docweave/files';
import type { Project } from '@docweave/template-engine';
import { Failure } from '../failure.js';
import { loadMarkdown } from '../render/markdown-text.js';
import { type BuildResult, hasFailed } from '../result.js';
import type { Settings } from '../settings.js';
import { sectionOf } from './markers.js';
import { replaceFile } from './replace-file.js';

const DEEPEST_HEADING = 6;

function read(file: string): Uint8Array {
  try {
    return fs.readFileSync(file);
  } catch (error) {
    const message = `Cannot read the file (${(error as NodeJS.ErrnoException).code}).`;
    throw new Failure({ code: 'unreadable-file', message, hint: 'Give --into a Markdown file that exists.', file });
  }
}

/** Puts the reference between the markers of the file `name`. With `opts.check` it only compares. */
export async function writeInto(
  name: string,
  project: Project,
  settings: Settings,
  diagnostics: Diagnostic[],
): Promise<Pick<BuildResult, 'destination' | 'written'>> {
  const { opts } = settings.config;
  const file = path.resolve(settings.cwd, name);
  const { sectionText, context } = await loadMarkdown(project, settings, diagnostics);
  const bytes = read(file);
  const { raw, encoding, rawOf, bytesOf } = editableText(bytes, opts.encoding);
  const { start, end, line, lineEnding, headingLevel } = sectionOf(raw, file);
  const text = sectionText(context, file, Math.min(Math.max(headingLevel + 1, 2), DEEPEST_HEADING));
  const section = rawOf(`\n${text}\n\n`.replaceAll('\n', lineEnding));
  if (section === undefined)
    throw new Failure({
      code: 'wrong-encoding',
      message: encoding
        ? `The reference has characters that ${encoding}, the encoding of the file, lacks.`
        : 'The file is not UTF-8, and the reference has characters other than ASCII.',
      hint: encoding ? 'Save the file as UTF-8.' : 'Save it as UTF-8, or name its encoding with -e.',
      file,
    });

  if (section === raw.slice(start, end)) return { written: [] };
  if (opts.check) {
    const message = 'The reference between the markers is out of date.';
    const hint = 'Run the same command without --check.';
    diagnostics.push({ code: 'out-of-date', severity: 'error', message, hint, file, line });
  }
  // After an error, symbols may be missing only because their source could not be read.
  if (hasFailed(diagnostics)) return { written: [] };
  replaceFile(file, bytesOf(raw.slice(0, start) + section + raw.slice(end)));
  return { destination: file, written: [file] };
}
