import type { Diagnostic, Doclet, DocletIndex, ParsedFile } from '@docweave/doclets';
import { suggest } from '@docweave/files';
import { parseExample } from '@docweave/template-engine';
import { prepareExample } from './code/prepare.js';
import type { Job, Outcome } from './job.js';
import { Library } from './library.js';
import { runJobs } from './pool.js';

/** Each example is counted once. An unchecked one ran without fault, but states a result that could not be compared. */
export interface ExampleCounts {
  passed: number;
  failed: number;
  skipped: number;
  unchecked: number;
}

/** What is wrong with an example, or why it was not tested in full. */
export interface ExampleFinding extends Pick<Diagnostic, 'code' | 'severity' | 'message' | 'hint'> {
  doclet: Doclet;
  /** Which of the doclet's `@example` tags holds it. */
  tag: number;
  /** Its lines, up to the one that is meant. */
  lines: string[];
  /** What findings have in common that are better told as one. */
  cause?: string;
}

/** Whose examples to test. */
export interface ExampleInput {
  /** The symbols whose examples run. */
  doclets: readonly Doclet[];
  /** All that would be shown. */
  shown: DocletIndex;
  files: readonly ParsedFile[];
  onProgress?(done: number, total: number, file: string): void;
}

interface Example {
  doclet: Doclet;
  /** Which of the doclet's `@example` tags holds it. */
  tag: number;
  code: string;
}

const SKIP = /\/\/\s*docweave-skip\b/;
const LEAVE_OUT = 'To leave it out, add the line // docweave-skip.';

/** The scripts of an example: all of it, or its fenced blocks. */
function scriptsOf(example: string): string[] {
  const { body, isMarkdown } = parseExample(example);
  if (!isMarkdown) return [body];
  return Array.from(body.matchAll(/^(```+|~~~+)(.*)\n([^]*?)^\1/gm))
    .filter(([, , language = '']) => /^(?:[cm]?[jt]sx?|javascript|typescript|)(?:\s|$)/i.test(language.trim()))
    .map(([, , , code = '']) => code);
}

/** An undefined name is a placeholder, unless it takes the place of the documented symbol. */
function isMistaken(name: string, { freeNames, symbol, script }: Job): boolean {
  if (name === symbol) return false;
  const isCalled = script.includes(`${name}(`);
  const usesSymbol = script.includes(symbol);
  return isCalled && (usesSymbol ? suggest(name, [symbol]) !== undefined : freeNames.length === 1);
}

/** Runs each example against the real module, and compares the results that it states. */
export async function testExamples(
  input: ExampleInput,
): Promise<{ counts: ExampleCounts; findings: ExampleFinding[] }> {
  const { doclets, shown, files, onProgress } = input;
  const examples = doclets.flatMap((doclet) =>
    (doclet.examples ?? []).flatMap((text, tag) => scriptsOf(text).map((code) => ({ doclet, tag, code }))),
  );
  const counts: ExampleCounts = { passed: 0, failed: 0, skipped: 0, unchecked: 0 };
  const findings: ExampleFinding[] = [];
  const report = (
    { doclet, tag, code }: Example,
    line: number,
    kind: 'failed' | 'skipped' | 'unchecked',
    message: string,
    hint: string,
    cause?: string,
  ): void => {
    const severity = kind === 'failed' ? 'error' : 'warning';
    findings.push({
      code: `example-${kind}`,
      severity,
      message,
      hint,
      doclet,
      tag,
      lines: code.split('\n').slice(0, line),
      cause,
    });
  };
  const fail = (example: Example, line: number, why: string): void =>
    report(
      example,
      line,
      'failed',
      `An example of ${example.doclet.name} fails. ${why}`,
      `Correct the example or the code. ${LEAVE_OUT}`,
    );
  const skip = (example: Example, line: number, why: string): void =>
    report(
      example,
      line,
      'skipped',
      `An example of ${example.doclet.name} is skipped: ${why}.`,
      `Complete it to have it tested. ${LEAVE_OUT}`,
      why,
    );

  const judge = (
    example: Example,
    job: Job,
    { failures, unchecked, missing, unloadable }: Outcome,
  ): keyof ExampleCounts => {
    if (unloadable) {
      const message = `The file of an example of ${job.symbol} cannot be loaded. ${unloadable}`;
      report(example, 1, 'failed', message, `Make it load in Node. ${LEAVE_OUT}`, unloadable);
      return 'failed';
    }
    if (missing && isMistaken(missing.name, job))
      failures.push({ line: missing.line, message: `ReferenceError: ${missing.name} is not defined` });
    for (const { line, message } of failures) fail(example, line, message);
    if (failures.length) return 'failed';
    if (missing) {
      skip(example, missing.line, `it needs ${missing.name}, which is not there`);
      return 'skipped';
    }
    for (const { line, message } of unchecked)
      report(
        example,
        line,
        'unchecked',
        `In an example of ${job.symbol}, ${message}`,
        'Write the result as // => value, right after its statement.',
      );
    return unchecked.length ? 'unchecked' : 'passed';
  };

  const library = new Library(files);
  const jobs = new Map<Job, Example>();
  for (const example of examples) {
    const { doclet, code } = example;
    const prepared = SKIP.test(code) ? undefined : prepareExample(code);
    if (prepared && 'script' in prepared) {
      jobs.set(library.jobFor(prepared, doclet, shown.get(doclet.memberof ?? '')), example);
      continue;
    }
    if (prepared?.isSketch) skip(example, prepared.line, 'it is a sketch, or not a script');
    else if (prepared) fail(example, prepared.line, prepared.message);
    counts[!prepared || prepared.isSketch ? 'skipped' : 'failed']++;
  }

  const outcomes = new Map<Job, Outcome>();
  await runJobs([...jobs.keys()], (job, outcome) => {
    outcomes.set(job, outcome);
    onProgress?.(outcomes.size, jobs.size, job.file);
  });
  // In the order of the sources, whichever finished first.
  for (const [job, example] of jobs) counts[judge(example, job, outcomes.get(job) as Outcome)]++;
  return { counts, findings };
}
