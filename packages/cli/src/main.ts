import fs from 'node:fs';
import path from 'node:path';
import { fromToolkit } from '@docweave/config/internal';
import type { Diagnostic } from '@docweave/doclets';
import { helpText } from './help.js';
import { initTemplate } from './init-template.js';
import { type Arguments, parseArguments } from './parse-arguments.js';
import { printDoclets } from './print-doclets.js';
import { ProgressLine } from './progress.js';
import { formatDiagnostics } from './report.js';
import { summaryLine } from './summary.js';
import { takeToolkitFlags } from './toolkit-arguments.js';
import { type Environment, painterFor } from './terminal.js';

function version(): string {
  return (JSON.parse(fs.readFileSync(new URL('../package.json', import.meta.url), 'utf8')) as { version: string })
    .version;
}

async function runBuild(
  { paths, opts, command }: Arguments,
  toolkit: Record<string, unknown>,
  environment: Environment,
): Promise<number> {
  const { cwd, env, stdout, stderr } = environment;
  const started = performance.now();
  const progress = new ProgressLine(environment);
  let verbose = false;
  let printed = false;
  const { build } = await import('@docweave/core');
  const result = await build({
    cwd,
    configFile: command.configure as string | undefined,
    config: fromToolkit({ ...toolkit, source: { include: paths }, opts }),
    onConfig(config) {
      verbose = Boolean(config.opts.verbose || config.opts.debug);
      if (config.opts.debug)
        stderr.write(
          `Configuration: ${JSON.stringify(config, (_, value: unknown) => (value instanceof RegExp ? value.source : value), 2)}\n`,
        );
    },
    onProgress: (step) => progress.update(step, verbose),
    onPrint(text) {
      printed = true;
      stdout.write(text);
    },
  });
  progress.clear();

  stderr.write(formatDiagnostics(result.diagnostics, cwd, painterFor(stderr, env), verbose));
  // Where standard output carries data, it carries nothing else.
  const summaryStream = printed ? stderr : stdout;
  if (result.config?.opts.explain) await printDoclets(result.doclets, stdout);
  else if (result.doclets.length)
    summaryStream.write(summaryLine(result, performance.now() - started, cwd, painterFor(summaryStream, env)));
  return result.ok ? 0 : 1;
}

/** Runs the command in some environment, and gives its exit code. */
export async function runCommand(args: readonly string[], given: Environment): Promise<number> {
  const toolkit = takeToolkitFlags(args, given.cwd);
  const parsed = parseArguments(toolkit.rest);
  const environment = parsed.command.nocolor ? { ...given, env: { ...given.env, NO_COLOR: '1' } } : given;
  const { cwd, env, stdout, stderr } = environment;
  const starter = parsed.command['init-template'];
  const fail = (problems: Diagnostic[]): number => {
    stderr.write(formatDiagnostics(problems, cwd, painterFor(stderr, env), true));
    return 1;
  };
  if (parsed.command.help) stdout.write(helpText((text) => painterFor(stdout, env)('bold', text)));
  else if (parsed.command.version) stdout.write(`docweave ${version()}\n`);
  else if (parsed.problems.length) return fail(parsed.problems);
  else if (typeof starter === 'string') {
    const problem = initTemplate(path.resolve(cwd, starter), version());
    if (problem) return fail([problem]);
    stdout.write(`Wrote a template. Try it with: docweave -r src -t ${path.resolve(cwd, starter)}\n`);
  } else return runBuild(parsed, toolkit.options, environment);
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
