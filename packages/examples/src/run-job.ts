import path from 'node:path';
import { setTimeout as sleep, setImmediate as tick } from 'node:timers/promises';
import { pathToFileURL } from 'node:url';
import vm from 'node:vm';
import { WrittenDate } from './compare.js';
import type { Job, Outcome } from './job.js';
import { ResultChecker, describeError } from './result-checker.js';
import { importFrom, scopeOf } from './scope.js';
import { chance, lackingIn } from './surroundings.js';

/** How long timers and requests may go on after the last statement. */
const GRACE_MS = 2500;
const POLL_MS = 5;

/** The placeholder that an error is about: a name that nothing defines, or a module that is not there. */
function missingIn(error: unknown, { freeNames, packageName, script }: Job): string | undefined {
  if (!(error instanceof Error)) return undefined;
  const name = /^(\S+) is not defined$/.exec(error.message)?.[1];
  if (name && freeNames.some(([free]) => free === name)) return name;
  if (error instanceof SyntaxError && /\busing [\w$]+ =|_usingCtx/.test(script)) return '`using`';
  const module = /^Cannot find (?:package|module) '([^'./][^']*)'/.exec(error.message)?.[1];
  return module && module !== packageName && script.includes(module) ? module : lackingIn(error);
}

const busyCount = (): number => process.getActiveResourcesInfo().length;

/** Runs an example in this process. */
export async function runJob(job: Job): Promise<Outcome> {
  process.chdir(path.dirname(job.file));
  let scope;
  try {
    scope = await scopeOf(job);
  } catch (error) {
    const name = error instanceof Error && lackingIn(error);
    const why = name ? { missing: { name, line: 1 } } : { unloadable: describeError(error) };
    return { failures: [], unchecked: [], isTainted: true, ...why };
  }
  const checker = new ResultChecker(job.expectations, (error) => missingIn(error, job) !== undefined);
  let line = 1;
  const host = Object.assign(checker, {
    at: (next: number) => (line = next),
    date: (text: string) => new WrittenDate(text),
    meta: { url: pathToFileURL(job.file).href },
    load: (specifier: string, options?: ImportCallOptions) => importFrom(job, specifier, options),
    pick(module: Record<string, unknown>, name: string, specifier: string): unknown {
      const holder = [module, Object(module.default) as typeof module].find((each) => name in each);
      if (!holder) throw new SyntaxError(`${specifier} does not export ${name}.`);
      return holder[name];
    },
  });
  for (const method of ['log', 'info', 'warn', 'error', 'debug'] as const)
    Reflect.set(console, method, (...items: unknown[]) => void checker.logs.push(items));

  const errors: { error: unknown; line: number }[] = [];
  const onError = (error: unknown): void => void errors.push({ error, line });
  process.on('uncaughtException', onError).on('unhandledRejection', onError);
  const globals = new Set(Object.keys(globalThis));
  await tick();
  const idle = busyCount();
  chance.wasUsed = false;
  try {
    const source = `(function (__docweave, __scope) { with (__scope) return (async () => {${job.script}\n})(); })`;
    const run = vm.runInThisContext(source) as (host: unknown, scope: unknown) => Promise<void>;
    await run(host, Object.assign(Object.create(null), scope));
  } catch (error) {
    onError(error);
  }
  await tick();
  const deadline = performance.now() + GRACE_MS;
  const isBusy = (): boolean => busyCount() > idle;
  for (; isBusy() && !errors.length && performance.now() < deadline; await tick()) await sleep(POLL_MS);
  process.off('uncaughtException', onError).off('unhandledRejection', onError);

  const isTainted = isBusy() || Object.keys(globalThis).some((name) => !globals.has(name));
  const outcome: Outcome = { ...checker.verdict(!errors.length && !isBusy()), isTainted };
  const [first] = errors;
  const name = first && missingIn(first.error, job);
  if (first && name) outcome.missing = { name, line: first.line };
  else if (first && !outcome.failures.some((failure) => failure.line === first.line))
    outcome.failures.push({ line: first.line, message: describeError(first.error) });
  return outcome;
}
