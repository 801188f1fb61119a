// The thread that talks to TypeScript's checker. Each request blocks it, which the build's own thread could not afford.
import type { ChildProcess, SpawnOptions, StdioOptions } from 'node:child_process';
import path from 'node:path';
import { parentPort, workerData } from 'node:worker_threads';
import { createFileSystemLayer } from 'typescript-7/fs';
import { API, type Snapshot } from 'typescript-7/sync';
import type { OpenRequest, Reply, Request, WorkerSetup } from '../protocol.js';
import { answerAll } from './answer.js';
import { Session } from './session.js';

const setup = workerData as WorkerSetup;
let child: ChildProcess | undefined;
let api: API | undefined;
let current: { snapshot: Snapshot; session: Session } | undefined;

/** TypeScript's client hides the process that it starts, and lets a crash print pages of text. This thread alone is affected. */
function interceptSpawn(): void {
  const processes = process.getBuiltinModule('node:child_process');
  const { spawn } = processes;
  function spawnQuietly(command: string, args: string[], options: SpawnOptions): ChildProcess {
    const stdio = (options.stdio as string[]).with(2, 'ignore') as StdioOptions;
    // The process is short-lived, so collecting its garbage less often is worth the memory.
    child = spawn(command, args, { ...options, stdio, env: { GOGC: '400', ...process.env } }).on(
      'error',
      () => undefined,
    );
    Atomics.store(setup.processId, 0, child.pid ?? 0);
    return child;
  }
  Object.assign(processes, { spawn: spawnQuietly });
}

function open({ roots, options, texts }: OpenRequest): readonly string[] {
  api ??= new API({ tsserverPath: setup.binary, cwd: path.dirname(roots[0] ?? setup.binary) });
  const snapshot = api.createSnapshot({
    createPrograms: [{ rootFiles: roots, compilerOptions: options }],
    fileSystem: texts && createFileSystemLayer(texts),
  });
  // The files that both programs have stay parsed, since the old one goes last.
  current?.snapshot.dispose();
  const [program] = snapshot.operation.createdPrograms;
  current = { snapshot, session: new Session(api, program, setup) };
  return program.getSourceFileNames().map((file) => path.normalize(file));
}

function replyTo(request: Exclude<Request, { close: true }>): Reply {
  try {
    return { value: 'open' in request ? open(request.open) : current && answerAll(current.session, request.ask) };
  } catch (error) {
    return { failure: (error as Error).message };
  }
}

interceptSpawn();
parentPort?.on('message', (request: Request) => {
  if (!('close' in request)) return parentPort?.postMessage(replyTo(request));
  // The thread ends once it has seen the process end.
  child?.ref();
  child?.kill('SIGKILL');
  parentPort?.close();
});
