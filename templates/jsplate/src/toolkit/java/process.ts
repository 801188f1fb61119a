import type { Realm } from '../realm.js';
import { readerOf, writerTo } from './streams.js';

/** Where and for how long a template's commands may run. */
export interface Shell {
  cwd: string;
  seconds: number;
  /** What a command has already printed for this input, if docweave ran it as the preprocessor of a guide. */
  known(command: string, input: string): string | undefined;
}

interface Outcome {
  status: number;
  stdout: Buffer;
  stderr: Buffer;
}

/** A command in one string goes to the shell, as a guide's preprocessor does. A list is a program and its arguments. */
function run(command: unknown, input: Buffer, shell: Shell): Outcome {
  const known = shell.known(String(command), input.toString());
  if (known !== undefined) return { status: 0, stdout: Buffer.from(known), stderr: Buffer.alloc(0) };
  const [program = '', ...args] = [command].flat().map(String);
  const { status, stdout, stderr, error } = process.getBuiltinModule('node:child_process').spawnSync(program, args, {
    shell: !Array.isArray(command),
    cwd: shell.cwd,
    input,
    timeout: shell.seconds * 1000,
    killSignal: 'SIGKILL',
    maxBuffer: 2 ** 28,
  });
  const code = (error as NodeJS.ErrnoException | undefined)?.code;
  if (code === 'ETIMEDOUT')
    throw new Error(`\`${program}\` did not finish in ${shell.seconds} s. If it needs longer, raise docs.timeout.`);
  // A command may well end without reading all its input.
  if (error && code !== 'EPIPE') throw new Error(`Cannot run \`${program}\` (${code}). Check that it is installed.`);
  return { status: status ?? 1, stdout, stderr };
}

/** Stands in for `java.lang.Runtime`. A process runs, with all that was written to it, when its result is first needed. */
export function createRuntime(shell: Shell, realm: Realm, pending: Set<() => unknown>): object {
  const exec = (command: unknown): object => {
    const input: Buffer[] = [];
    let outcome: Outcome | undefined;
    const finish = (): Outcome => {
      pending.delete(finish);
      return (outcome ??= run(command, Buffer.concat(input), shell));
    };
    pending.add(finish);
    const stdin = writerTo((bytes) => void input.push(bytes));
    const stdout = readerOf(() => finish().stdout, realm);
    const stderr = readerOf(() => finish().stderr, realm);
    return {
      getOutputStream: () => stdin,
      getInputStream: () => stdout,
      getErrorStream: () => stderr,
      waitFor: () => finish().status,
      exitValue: () => finish().status,
      destroy: () => void pending.delete(finish),
    };
  };
  return { getRuntime: () => ({ exec }) };
}
