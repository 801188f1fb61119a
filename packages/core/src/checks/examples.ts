import { spawnSync } from 'node:child_process';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Doclet } from '@docweave/doclets';
import { namepathSteps, sourcePathOf } from '@docweave/doclets/internal';
import { withAssertions } from '@docweave/parser/internal';
import { type Project, parseExample } from '@docweave/template-engine';
import type { Run } from '../run.js';
import { isOwn } from './check.js';
import { createLocator } from './places.js';

const TIME_LIMIT_S = 10;
const SKIP = /\/\/\s*docweave-skip\b/;
const RUNTIME = new URL('example-runtime.js', import.meta.url);

/** The JavaScript of an example: all of it, or its fenced blocks. */
function scriptsOf(example: string): string[] {
  const { body, isMarkdown } = parseExample(example);
  return isMarkdown
    ? Array.from(body.matchAll(/^```(.*)\n([^]*?)^```/gm), ([, language = '', code = '']) =>
        /^(m?js|javascript|)$/.test(language.trim()) ? code : '',
      ).filter(Boolean)
    : [body];
}

/** Runs a script. Gives what went wrong, and on which of its lines. */
function runScript(
  code: string,
  file: string,
  { localName, longname }: Doclet,
): { message: string; line: number } | undefined {
  const script = withAssertions(code);
  if (typeof script !== 'string') return script;
  const subject = JSON.stringify({ url: pathToFileURL(file).href, name: localName ?? namepathSteps(longname)[0] });
  const { status, stderr, error } = spawnSync(process.execPath, ['--import', RUNTIME.href, '--input-type=module'], {
    input: script,
    stdio: ['pipe', 'ignore', 'pipe'],
    cwd: path.dirname(file),
    encoding: 'utf8',
    timeout: TIME_LIMIT_S * 1000,
    killSignal: 'SIGKILL',
    maxBuffer: 2 ** 26,
    env: { ...process.env, DOCWEAVE_SUBJECT: subject },
  });
  if (status === 0) return undefined;
  if (error)
    return {
      message: error.message.includes('ETIMEDOUT') ? `It did not finish in ${TIME_LIMIT_S} s.` : error.message,
      line: 1,
    };
  return {
    message: /^\w*Error\b.*/m.exec(stderr)?.[0] ?? stderr.trim().split('\n').at(-1) ?? '',
    line: Number(/\[eval\d*\]:(\d+)/.exec(stderr)?.[1] ?? 1),
  };
}

/** Runs each example against the real module, each in its own process, and gives how many ran. */
export function testExamples({ config, diagnostics }: Run, { index }: Project): number {
  const locate = createLocator(config.opts.encoding);
  let ran = 0;
  for (const doclet of index.doclets.filter(isOwn)) {
    const file = sourcePathOf(doclet) ?? '';
    for (const code of (doclet.examples ?? []).flatMap(scriptsOf).filter((each) => !SKIP.test(each))) {
      if (/\.[cm]?tsx?$/.test(file) && !('typescript' in process.features && process.features.typescript)) {
        diagnostics.push({
          code: 'example-skipped',
          severity: 'warning',
          message: `An example of ${doclet.name} was not run, because this Node cannot load TypeScript.`,
          hint: 'Use Node 22.18 or later.',
          ...locate(doclet, '@example'),
        });
        continue;
      }
      ran++;
      const failure = runScript(code, file, {
        ...doclet,
        localName: doclet.localName ?? index.get(doclet.memberof ?? '')?.localName,
      });
      const hint = 'Correct the example or the code. To leave it out, add the line // docweave-skip.';
      if (failure)
        diagnostics.push({
          code: 'example-failed',
          severity: 'error',
          message: `An example of ${doclet.name} fails. ${failure.message}`,
          hint,
          ...locate(doclet, code.split('\n')[failure.line - 1]?.trim() || '@example'),
        });
    }
  }
  return ran;
}
