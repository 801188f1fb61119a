import { type ChildProcess, fork } from 'node:child_process';
import os from 'node:os';
import { allowForPlace } from './elsewhere.js';
import { type Job, type Outcome, TIME_LIMIT_S } from './job.js';

const RUNTIME = new URL('example-runtime.js', import.meta.url);
const BATCH_SIZE = 40;
const MOST_PROCESSES = 8;

const isTyped = ({ file }: Job): boolean => /\.(?:[cm]?ts|tsx)$/.test(file);

// Dates in examples come out the same on every machine, unless the user asks for a zone.
const start = (hooks: boolean, place?: NodeJS.ProcessEnv): ChildProcess =>
  fork(RUNTIME, hooks ? ['--hooks'] : [], {
    execArgv: ['--experimental-import-meta-resolve'],
    stdio: ['ignore', 'ignore', 'ignore', 'ipc'],
    env: { TZ: 'UTC', ...process.env, ...place },
  });

function ask(child: ChildProcess, job: Job): Promise<Outcome> {
  return new Promise((resolve) => {
    const finish = (outcome: Outcome): void => {
      clearTimeout(timer);
      child.off('message', onMessage).off('exit', onExit);
      resolve(outcome);
    };
    const fail = (message: string): void =>
      finish({ failures: [{ line: 1, message }], unchecked: [], isTainted: true });
    const onMessage = (outcome: Partial<Outcome> | null): void =>
      void (outcome?.failures && finish(outcome as Outcome));
    const onExit = (code: number | null, signal: string | null): void => {
      if (code !== 0) return fail(`Its process ended with ${signal ?? `code ${code}`}.`);
      const unchecked = job.expectations.map(({ line, written }) => ({
        line,
        message: `"${written}" is unchecked: the example ended its process.`,
      }));
      finish({ failures: [], unchecked, isTainted: true });
    };
    const timer = setTimeout(() => fail(`It did not finish in ${TIME_LIMIT_S} s.`), TIME_LIMIT_S * 1000);
    child
      .on('message', onMessage)
      .on('exit', onExit)
      .removeAllListeners('error')
      .on('error', (error) => fail(error.message));
    child.send(job);
  });
}

const askOnce = (child: ChildProcess, job: Job): Promise<Outcome> =>
  ask(child, job).finally(() => child.kill('SIGKILL'));

/**
 * Loading a library takes far longer than running an example, so examples share processes.
 * Two of one file never do, because that is where state would carry over.
 */
function batchesOf(jobs: readonly Job[]): Job[][] {
  const turns = new Map<string, number>();
  const rounds: Job[][] = [];
  for (const job of jobs) {
    const turn = turns.get(job.file) ?? 0;
    turns.set(job.file, turn + 1);
    (rounds[turn] ??= []).push(job);
  }
  return rounds.flatMap((round) =>
    Array.from({ length: Math.ceil(round.length / BATCH_SIZE) }, (_, i) =>
      round.slice(i * BATCH_SIZE, (i + 1) * BATCH_SIZE),
    ),
  );
}

async function runBatch(batch: readonly Job[], onDone: (job: Job, outcome: Outcome) => void): Promise<void> {
  let hooks = batch.some(isTyped);
  let child: ChildProcess | undefined;
  const stop = (): void => {
    child?.kill('SIGKILL');
    child = undefined;
  };
  for (const job of batch) {
    const isShared = child !== undefined;
    let outcome = await ask((child ??= start(hooks)), job);
    // Hooks slow all loading, so JavaScript gets them only once it has failed to load.
    const needsHooks = outcome.unloadable !== undefined && !hooks;
    // Only a failure in a fresh process counts, so that no example fails for what another did.
    if (needsHooks || (isShared && (outcome.failures.length || outcome.unloadable))) {
      stop();
      hooks ||= needsHooks;
      outcome = await ask((child = start(hooks)), job);
    }
    if (outcome.isTainted) stop();
    onDone(job, await allowForPlace(outcome, (place) => askOnce(start(hooks, place), job)));
  }
  stop();
}

/** Runs examples in as many processes as there are cores. */
export async function runJobs(jobs: readonly Job[], onDone: (job: Job, outcome: Outcome) => void): Promise<void> {
  const batches = batchesOf(jobs).values();
  const work = async (): Promise<void> => {
    for (const batch of batches) await runBatch(batch, onDone);
  };
  await Promise.all(Array.from({ length: Math.min(os.availableParallelism(), MOST_PROCESSES) }, work));
}
