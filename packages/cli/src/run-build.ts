import { fromToolkit } from '@docweave/config';
import { type BuildOptions, build, diff, watch } from '@docweave/core';
import { createEngineTuner } from './engine-tuning.js';
import { type Manner, printOutcome } from './output/outcome.js';
import type { Arguments } from './arguments/parse-arguments.js';
import { printDoclets } from './output/print-doclets.js';
import { ProgressLine } from './output/progress.js';
import { formatDiagnostics } from './output/report.js';
import type { Environment } from './output/terminal.js';

const DEFAULT_PORT = 8040;

/** Builds once, or starts to watch. Gives the exit code. */
export async function runBuild(
  { paths, opts, command }: Arguments,
  { toolkit, typedoc }: { toolkit: Record<string, unknown>; typedoc?: Record<string, unknown> },
  environment: Environment,
): Promise<number> {
  const { cwd, stdout, stderr } = environment;
  const progress = new ProgressLine(environment);
  const tuneEngine = createEngineTuner();
  const manner: Manner = { format: command.format as string | undefined, verbose: false, printed: false, started: 0 };
  const options: BuildOptions = {
    cwd,
    configFile: command.configure as string | undefined,
    config: fromToolkit({ ...toolkit, source: { include: typedoc ? [] : paths }, opts }),
    // To TypeDoc, a path is an entry point.
    typedoc: typedoc && paths.length ? { ...typedoc, entryPoints: [typedoc.entryPoints ?? [], paths].flat() } : typedoc,
    onConfig(config) {
      Object.assign(manner, { verbose: Boolean(config.opts.verbose || config.opts.debug), started: Date.now() });
      if (config.opts.debug)
        stderr.write(
          `Configuration: ${JSON.stringify(config, (_, value: unknown) => (value instanceof RegExp ? value.source : value), 2)}\n`,
        );
    },
    onProgress(step) {
      tuneEngine(step);
      progress.update(step, manner.verbose);
    },
    onPrint(text) {
      manner.printed = true;
      stdout.write(text);
    },
  };

  if (command.diff) {
    const result = await diff({ ...options, old: command.diff === true ? undefined : String(command.diff) });
    (await import('./output/print-diff.js')).printDiff(result, manner.format, environment);
    return result.ok ? 0 : 1;
  }

  if (!command.watch && !command.serve) {
    const result = await build(options);
    progress.clear();
    printOutcome(result, manner, environment);
    if (result.config?.opts.explain) await printDoclets(result.doclets, stdout);
    return result.ok ? 0 : 1;
  }

  let site: string | undefined;
  const port = Number(command.port ?? DEFAULT_PORT);
  const preview = command.serve
    ? await (await import('./serve.js')).serve(() => site, port).catch((error: Error) => error)
    : undefined;
  if (preview instanceof Error) {
    const diagnostics = [
      {
        code: 'cannot-serve',
        severity: 'error',
        message: `Cannot serve on port ${String(command.port ?? port)}: ${preview.message}`,
        hint: 'Choose another with --port.',
      } as const,
    ];
    printOutcome({ ok: false, diagnostics, inputs: [], doclets: [], symbols: 0, written: [] }, manner, environment);
    return 1;
  }
  await watch({
    ...options,
    onPages: preview?.onPages,
    onBuild(result) {
      progress.clear();
      printOutcome(result, manner, environment);
      site = result.destination ?? site;
      const errors = result.diagnostics.filter(({ severity }) => severity === 'error');
      preview?.onBuild(
        Boolean(result.written.length || result.removed?.length),
        formatDiagnostics(errors, cwd, (_, text) => text, false),
      );
    },
  });
  stdout.write(`${preview ? `Serving ${preview.url} and watching` : 'Watching'} for changes. Ctrl+C stops.\n`);
  return 0;
}
