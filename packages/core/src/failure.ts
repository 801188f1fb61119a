import type { Diagnostic } from '@docweave/doclets';

/** Ends a run early. It never leaves the package: callers get its diagnostic. */
export class Failure extends Error {
  readonly diagnostic: Diagnostic;

  constructor(diagnostic: Omit<Diagnostic, 'severity'>) {
    super(diagnostic.message);
    this.diagnostic = { ...diagnostic, severity: 'error' };
  }
}

/** Blames a template or plugin for what it threw, at the line of its own code where the stack shows one. */
export function blame(error: unknown, code: string, culprit: string): Failure {
  if (error instanceof Failure) return error;
  const {
    message = String(error),
    stack = '',
    path,
    hint,
    // A plugin that runs others names the one at fault.
    plugin,
  } = Object(error) as Partial<Error> & { path?: string; hint?: string; plugin?: string };
  const frame = stack
    .split('\n')
    .map((line) => /^\s+at .*?(?:file:\/\/)?((?:[A-Z]:)?[/\\][^()]+):(\d+):(\d+)\)?$/.exec(line))
    .find((match) => match && !/[/\\](dist|ejs)[/\\]|node:/.test(match[0]));
  const place = frame && !path ? { file: frame[1], line: Number(frame[2]), column: Number(frame[3]) } : {};
  const text = message.replace(/\nRequire stack:[^]*/, '');
  return new Failure({
    code,
    message: `${plugin ? `The plugin ${plugin}` : culprit} failed: ${text}`,
    hint: hint ?? 'The fault is in its code or in the options it was given.',
    ...place,
  });
}
