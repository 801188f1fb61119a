import { EventEmitter } from 'node:events';
import { format, types } from 'node:util';
import type { Runtime } from '../runtime.js';

const LEVELS = { SILENT: 0, FATAL: 10, ERROR: 20, WARN: 30, INFO: 40, DEBUG: 50, VERBOSE: 1000 } as const;

type Log = (...parts: unknown[]) => void;
type LogName = 'fatal' | 'error' | 'warn' | 'info' | 'debug' | 'verbose';

/** `jsdoc/util/logger`. */
export interface Logger extends EventEmitter, Record<LogName | 'printInfo' | 'printDebug' | 'printVerbose', Log> {
  LEVELS: typeof LEVELS;
  getLevel(): number;
  setLevel(level?: number): void;
}

/** Makes the logger. Warnings and errors become diagnostics; the rest is printed at the levels that ask for it. */
export function createLogger({ env, report }: Runtime): Logger {
  const emitter = new EventEmitter();
  let current: number = env.opts.debug ? LEVELS.DEBUG : env.opts.verbose ? LEVELS.INFO : LEVELS.WARN;
  const at = (name: LogName, ending = '\n'): Log => {
    const level = LEVELS[name.toUpperCase() as Uppercase<LogName>];
    return (...parts) => {
      const message = format(...parts.map((part) => (types.isNativeError(part) ? part.message : part)));
      // An error fails the build even where it is not to be shown.
      if (level <= LEVELS.ERROR) report({ code: 'jsdoc-log', severity: 'error', message });
      else if (level === LEVELS.WARN && current >= level) report({ code: 'jsdoc-log', severity: 'warning', message });
      else if (current >= level) process.stdout.write(message + ending);
      emitter.emit(`logger:${name}`, ...parts);
    };
  };
  return Object.assign(emitter, {
    LEVELS,
    fatal: at('fatal'),
    error: at('error'),
    warn: at('warn'),
    info: at('info'),
    debug: at('debug'),
    verbose: at('verbose'),
    printInfo: at('info', ''),
    printDebug: at('debug', ''),
    printVerbose: at('verbose', ''),
    getLevel: () => current,
    setLevel: (level: number = LEVELS.WARN) => void (current = level),
  });
}

/** What `jsdoc/util/error` logs for something thrown. */
export function describeError(error: unknown): string {
  if (types.isNativeError(error)) return `${error.name}: ${error.message}`;
  return error ? (Object(error) as { message?: string }).message || JSON.stringify(error) : '';
}
