import os from 'node:os';
import { COMPILER_PACKAGE, findCompiler } from './binary.js';
import { type Output, compile } from './compiler.js';
import type { Project } from './projects.js';

const TIMEOUT_MS = 30_000;

/** Which compiler to run, and for how long. */
export interface RunOptions {
  /** The path of TypeScript's native compiler. Default: the one installed with this package. */
  binary?: string;
  /** In milliseconds. Default: 30 seconds. */
  timeout?: number;
}

/** Makes a function that runs the compiler: at once, or in turn where a workspace asks for more runs than fit. */
export function createRunner(options: RunOptions): (project: Project, roots: string[]) => Promise<Output> {
  const lanes: Promise<Output>[] = [];
  let count = 0;
  return (project, roots) => {
    const { binary = findCompiler(), timeout = TIMEOUT_MS } = options;
    if (!binary)
      return Promise.resolve({
        project,
        declarations: new Map(),
        loaded: [],
        failure: `${COMPILER_PACKAGE} is not installed`,
      });
    const start = (): Promise<Output> => compile({ binary, timeout }, project, roots);
    // Each run has several threads of its own.
    const lane = count++ % Math.max(2, Math.floor(os.availableParallelism() / 2));
    return (lanes[lane] = lanes[lane]?.then(start) ?? start());
  };
}
