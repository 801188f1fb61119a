import type { Progress } from '@docweave/core';
import { shortPath } from './report.js';
import type { Environment } from './terminal.js';

const QUIET_START_MS = 400;
const REDRAW_MS = 80;
const VERBS = { parse: 'Reading', resolve: 'Resolving', write: 'Writing', examples: 'Testing' };

/** Shows how a run is going: on a terminal as one changing line, under `verbose` as a line for each file. */
export class ProgressLine {
  #nextDraw = Date.now() + QUIET_START_MS;
  #drawn = false;

  constructor(readonly environment: Environment) {}

  update({ stage, done, total, file }: Progress, verbose: boolean): void {
    const { stderr, cwd } = this.environment;
    if (verbose) stderr.write(`${VERBS[stage]}${file ? ` ${shortPath(file, cwd)}` : ''}\n`);
    if (verbose || !stderr.isTTY || Date.now() < this.#nextDraw) return;
    this.#nextDraw = Date.now() + REDRAW_MS;
    this.#drawn = true;
    stderr.write(
      `\r\x1b[K${VERBS[stage]}${done ? ` ${done}${total ? ` of ${total}` : ''} ${stage === 'examples' ? 'examples' : 'files'}` : ''}…`,
    );
  }

  clear(): void {
    if (this.#drawn) this.environment.stderr.write('\r\x1b[K');
    this.#drawn = false;
  }
}
