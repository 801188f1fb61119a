import { setImmediate, setTimeout } from 'node:timers/promises';

const WORK = /^(FSReq\w+|\w*CloseReq|ProcessWrap|Immediate)$/;

const pendingWork = (): number => process.getActiveResourcesInfo().filter((kind) => WORK.test(kind)).length;

/**
 * Runs a template, and waits also for the file operations and programs that it starts without waiting for them.
 * Under JSDoc, the process simply lives on until they end.
 */
export async function runToEnd(publish: () => unknown): Promise<void> {
  const before = pendingWork();
  await publish();
  await setImmediate();
  do await setTimeout(1);
  while (pendingWork() > before);
}
