// The thread that talks to TypeScript's checker. Each request blocks it, which the build's own thread could not afford.
import type { ChildProcess, SpawnOptions, StdioOptions } from 'node:child_process';
import path from 'node:path';
import { parentPort, workerData } from 'node:worker_threads';
import { createFileSystemLayer, serverFS } from 'typescript-7/fs';
import { API, type Diagnostic, type ModuleResolver, type Snapshot } from 'typescript-7/sync';
import type { CompileError, OpenRequest, Opened, Reply, Request, Resolution, WorkerSetup } from '../protocol.js';
import { answerAll } from './answer.js';
import { Session } from './session.js';

const setup = workerData as WorkerSetup;
let child: ChildProcess | undefined;
let api: API | undefined;
let current:
  | { snapshot: Snapshot; options: OpenRequest['options']; moduleResolver?: ModuleResolver; session: Session }
  | undefined;
const sought = new Set<string>();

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

function noteSought(file: string): typeof serverFS.useOS {
  sought.add(path.normalize(file));
  return serverFS.useOS;
}

function start(cwd: string): API {
  const useOS: typeof serverFS.useOS = serverFS.useOS;
  const untouched = {
    readFile: useOS,
    getAccessibleEntries: useOS,
    realpath: useOS,
    stat: useOS,
    writeFile: useOS,
    removeFile: useOS,
  } as const;
  const fs = setup.tellsSought ? { ...untouched, fileExists: noteSought, directoryExists: noteSought } : undefined;
  return new API({ tsserverPath: setup.binary, cwd, fs });
}

function open({ roots, options, texts, resolutions = [] }: OpenRequest): Opened {
  api ??= start(path.dirname(setup.binary));
  sought.clear();
  const entries = resolutions.map(({ folder, specifier, file }) => ({
    moduleName: specifier,
    containingDirectory: folder,
    result: { resolvedFileName: file },
  }));
  const moduleResolver = entries.length
    ? api.createModuleResolver(options, { moduleResolutions: { fallback: 'resolve', entries } })
    : undefined;
  const snapshot = api.createSnapshot({
    createPrograms: [{ rootFiles: roots, compilerOptions: options, options: { moduleResolver } }],
    fileSystem: texts && createFileSystemLayer(texts),
  });
  // The files that both programs have stay parsed, since the old one goes last.
  current?.snapshot.dispose();
  current?.moduleResolver?.dispose();
  const [program] = snapshot.operation.createdPrograms;
  current = { snapshot, options, moduleResolver, session: new Session(api, program, setup) };
  return { files: program.getSourceFileNames().map((file) => path.normalize(file)), sought: [...sought] };
}

/** Whether the checker finds the same files by itself. It may take the declarations beside a script. */
function confirm(resolutions: readonly Resolution[]): boolean {
  if (!api || !current) return false;
  const resolver = api.createModuleResolver(current.options);
  const found = api.batch(
    ...resolutions.map(({ specifier, folder }) => resolver.resolveModuleName.gen(specifier, folder)),
  );
  resolver.dispose();
  const stemOf = (file = ''): string => path.normalize(file).replace(/\.(d\.[cm]?ts|[cm]?js)$/, '');
  return resolutions.every(({ file }, i) => stemOf(found[i]?.resolvedModule?.resolvedFileName) === stemOf(file));
}

/** The errors in the first of a program's files. */
function errorsIn(request: OpenRequest): CompileError[] {
  open(request);
  const [[file = '', text = ''] = []] = request.texts ?? [];
  const starts = [0, ...Array.from(text.matchAll(/\n/g), ({ index }) => index + 1)];
  const chainOf = ({ text: message, messageChain }: Diagnostic): string[] => [
    message,
    ...(messageChain?.[0] ? chainOf(messageChain[0]) : []),
  ];
  return (current?.session.program.getSemanticDiagnostics(file) ?? []).map((error) => {
    const line = starts.findLastIndex((start) => start <= error.pos);
    return { code: error.code, line, column: error.pos - (starts[line] ?? 0), messages: chainOf(error) };
  });
}

function send(reply: Reply): void {
  const { waiter } = setup;
  (waiter?.port ?? parentPort)?.postMessage(reply);
  if (!waiter) return;
  Atomics.store(waiter.replied, 0, 1);
  Atomics.notify(waiter.replied, 0);
}

function replyTo(request: Exclude<Request, { close: true }>): Reply {
  try {
    if ('open' in request) return { value: open(request.open) };
    if ('compile' in request) return { value: errorsIn(request.compile) };
    if ('confirm' in request) return { value: confirm(request.confirm) };
    return { value: current && answerAll(current.session, request.ask) };
  } catch (error) {
    return { failure: (error as Error).message };
  }
}

interceptSpawn();
parentPort?.on('message', (request: Request) => {
  if (!('close' in request)) return send(replyTo(request));
  // The thread ends once it has seen the process end.
  child?.ref();
  child?.kill('SIGKILL');
  parentPort?.close();
});
