import fs from 'node:fs';
import path from 'node:path';
import type { Diagnostic } from '@docweave/doclets';
import { FLAGS } from './arguments/flags.js';
import { helpText } from './arguments/help.js';
import { initTemplate } from './init-template.js';
import { parseArguments } from './arguments/parse-arguments.js';
import { formatDiagnostics } from './output/report.js';
import { takeToolkitFlags } from './arguments/toolkit-arguments.js';
import { type Environment, painterFor } from './output/terminal.js';

function version(): string {
  return (JSON.parse(fs.readFileSync(new URL('../package.json', import.meta.url), 'utf8')) as { version: string })
    .version;
}

/** Loads what knows TypeDoc's flags only for a command line that may have some. */
async function takeTypedocFlags(
  args: readonly string[],
): Promise<{ rest: string[]; options?: Record<string, unknown> }> {
  const isForeign = (arg: string): boolean =>
    /^--?[a-z]{2}/i.test(arg) && !FLAGS.some(({ name }) => arg.split('=')[0] === `--${name}`);
  const mayHave = args.some((arg) => arg === '--typedoc' || isForeign(arg));
  return mayHave ? (await import('@docweave/typedoc-compat')).takeTypedocFlags(args) : { rest: [...args] };
}

/** Runs the command in some environment, and gives its exit code. */
async function runCommand(args: readonly string[], given: Environment): Promise<number> {
  const typedoc = await takeTypedocFlags(args);
  const toolkit = typedoc.options ? { rest: typedoc.rest, options: {} } : takeToolkitFlags(args, given.cwd);
  const parsed = parseArguments(toolkit.rest);
  const environment = parsed.command.nocolor ? { ...given, env: { ...given.env, NO_COLOR: '1' } } : given;
  const { cwd, env, stdout, stderr } = environment;
  const starter = parsed.command['init-template'];
  const report = (problems: Diagnostic[]): void =>
    void stderr.write(formatDiagnostics(problems, cwd, painterFor(stderr, env), true));
  const fail = (problems: Diagnostic[]): number => {
    report(problems);
    return 1;
  };
  if (parsed.command.help) stdout.write(helpText((text) => painterFor(stdout, env)('bold', text)));
  else if (parsed.command.version) stdout.write(`docweave ${version()}\n`);
  else if (parsed.problems.some(({ severity }) => severity === 'error')) return fail(parsed.problems);
  else if (typeof starter === 'string') {
    const problem = initTemplate(path.resolve(cwd, starter), version());
    if (problem) return fail([problem]);
    stdout.write(`Wrote a template. Try it with: docweave -r src -t ${path.resolve(cwd, starter)}\n`);
  } else {
    if (parsed.problems.length) report(parsed.problems);
    return (await import('./run-build.js')).runBuild(
      parsed,
      { toolkit: toolkit.options, typedoc: typedoc.options },
      environment,
    );
  }
  return 0;
}

/** Runs the `docweave` command with some arguments, and gives its exit code. */
export function main(args: readonly string[]): Promise<number> {
  const { stdout, stderr, env } = process;
  // A reader such as `head` may leave early, which is no fault.
  stdout.on('error', (error: NodeJS.ErrnoException) => {
    if (error.code !== 'EPIPE') throw error;
  });
  return runCommand(args, { cwd: process.cwd(), env, stdout, stderr });
}
