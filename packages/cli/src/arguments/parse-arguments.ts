import { parseArgs } from 'node:util';
import type { Diagnostic } from '@docweave/doclets';
import { suggest } from '@docweave/files';
import { FLAGS } from './flags.js';

export type FlagValues = Record<string, string | boolean | number | string[] | undefined>;

/** A command line, taken apart. */
export interface Arguments {
  paths: string[];
  /** The flags that set keys of `opts`. */
  opts: FlagValues;
  /** The flags that steer the command. */
  command: FlagValues;
  problems: Diagnostic[];
}

const usageError = (message: string, hint = 'See docweave --help.'): Diagnostic => ({
  code: 'usage',
  severity: 'error',
  message,
  hint,
});

const isNegation = (name: string): boolean => name.startsWith('no-');
const PERCENTAGE = /^\d+(\.\d+)?%?$/;

/** `--coverage 80` means `--coverage=80`, while `--coverage src` names a path. */
function withMinimumJoined(args: readonly string[]): string[] {
  const isMinimum = (i: number): boolean => args[i - 1] === '--coverage' && PERCENTAGE.test(args[i] ?? '');
  return args.flatMap((arg, i) => (isMinimum(i) ? [] : isMinimum(i + 1) ? `${arg}=${args[i + 1]}` : arg));
}

/** `--diff` may stand alone, and must then not take the next flag for its value. */
const withBareDiff = (args: readonly string[]): string[] =>
  args.map((arg, i) => (arg === '--diff' && (args[i + 1] ?? '-').startsWith('-') ? '--diff=' : arg));

export function parseArguments(args: readonly string[]): Arguments {
  const options = Object.fromEntries(
    FLAGS.map(({ name, short, value }) => [
      name,
      { type: value ? 'string' : 'boolean', ...(short && { short }) } as const,
    ]),
  );
  const { tokens } = parseArgs({ args: withBareDiff(withMinimumJoined(args)), options, strict: false, tokens: true });
  const parsed: Arguments = { paths: [], opts: {}, command: {}, problems: [] };
  for (const token of tokens) {
    if (token.kind === 'positional') parsed.paths.push(token.value);
    if (token.kind !== 'option') continue;
    const flag = FLAGS.find(({ name }) => name === token.name);
    const values = flag?.command ? parsed.command : parsed.opts;
    if (!flag) {
      const near = suggest(
        token.name,
        FLAGS.map(({ name }) => name),
      );
      parsed.problems.push(
        usageError(`${token.rawName} is not a flag of docweave.`, near && `Did you mean --${near}?`),
      );
    } else if (flag.name === 'coverage' && PERCENTAGE.test(token.value ?? ''))
      values.coverage = parseFloat(token.value ?? '');
    else if (flag.name === 'diff') values.diff = token.value || true;
    else if (flag.name === 'format' && !/^(json|github|markdown)$/.test(token.value ?? ''))
      parsed.problems.push(usageError('--format must be json or github.', 'With --diff it may be markdown too.'));
    else if (isNegation(flag.name) && token.value === undefined) values[flag.name.slice('no-'.length)] = false;
    else if (!flag.value) {
      if (token.value === undefined || (!isNegation(flag.name) && /^(true|false)$/.test(token.value)))
        values[flag.name] = token.value !== 'false';
      else parsed.problems.push(usageError(`${token.rawName} takes no value.`));
    } else if (!token.value || (!token.inlineValue && /^-[-a-zA-Z]/.test(token.value))) {
      parsed.problems.push(usageError(`${token.rawName} needs a value.`, `Write ${token.rawName} <${flag.value}>.`));
    } else
      values[flag.name] = flag.repeats
        ? [...((values[flag.name] as string[] | undefined) ?? []), token.value]
        : token.value;
  }
  // To templates and plugins, `tutorials` is one folder.
  const [tutorials, ...more] = (parsed.opts.tutorials ?? []) as string[];
  if (tutorials) Object.assign(parsed.opts, { tutorials }, more.length > 0 && { 'more-tutorials': more });
  if (parsed.command.format === 'markdown' && !parsed.command.diff)
    parsed.problems.push(usageError('--format must be json or github.', 'For pages in Markdown, use -t markdown.'));
  const rival = ['watch', 'serve', 'check', 'coverage', 'test-examples', 'explain'].find(
    (name) => parsed.command[name] ?? parsed.opts[name],
  );
  if (parsed.command.diff && rival)
    parsed.problems.push(usageError(`--diff cannot be combined with --${rival}.`, 'Run them one after the other.'));
  if (parsed.command.port !== undefined && !parsed.command.serve)
    parsed.problems.push({
      ...usageError('--port has no effect without --serve.', 'Add --serve to preview the site on that port.'),
      severity: 'warning',
    });
  return parsed;
}
