import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { recordReads } from '@docweave/files';
import { buildIn } from '../build.js';
import { Session } from './session.js';
import type { WatchOptions } from '../watch.js';
import { unlessGone } from './disk.js';
import { FolderWatchers } from './folder-watchers.js';
import { missingAssets } from './named-paths.js';
import { Overlap } from './overlap.js';
import { type Plan, type Survey, differences, survey, worthWatching } from './survey.js';

const SETTLE_MS = 15;
const RELOAD_MS = 250;
/** A busy file nearby, such as another program's log, delays a build by no more than this. */
const PATIENCE_MS = 300;

/** Makes CommonJS read some files anew. */
function forget(scripts: readonly string[], cwd: string): void {
  const { cache } = createRequire(path.join(cwd, 'index.js'));
  for (const file of scripts) Reflect.deleteProperty(cache, unlessGone(() => fs.realpathSync(file)) ?? file);
}

/** A running watch. An event from the disk only prompts a survey; a build follows where the survey has changed. */
export class Watching {
  readonly #plan: Plan;
  readonly #session = new Session();
  readonly #overlap = new Overlap();
  readonly #watchers = new FolderWatchers(() => this.#prompt());
  #built: Survey;
  #isOutdated = false;
  #isClosed = false;
  #work: Promise<void> = Promise.resolve();
  #timer?: NodeJS.Timeout;
  #firstPrompt?: number;

  constructor(readonly options: WatchOptions) {
    this.#plan = { cwd: path.resolve(options.cwd ?? '.'), configFile: options.configFile, read: new Set() };
    this.#built = survey(this.#plan);
    this.#session.isServed = options.onPages !== undefined;
  }

  #prompt(): void {
    if (this.#isClosed || performance.now() - (this.#firstPrompt ??= performance.now()) > PATIENCE_MS) return;
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => (this.#work = this.#work.then(() => this.#check())), SETTLE_MS);
  }

  async #check(): Promise<void> {
    this.#firstPrompt = undefined;
    if (this.#isClosed) return;
    const now = survey(this.#plan);
    this.#watchers.follow(now.folders);
    const changed = differences(this.#built, now);
    if (!this.#isOutdated && !this.#watchers.hasWarnings && changed.length === 0) return;
    await this.#preview(this.#isOutdated ? [] : changed);
    await this.#build(now);
  }

  /** Offers pages as early as can be: at once where only words have changed, and else before the build writes. */
  async #preview(changed: readonly string[]): Promise<void> {
    const { onPages } = this.options;
    const session = this.#session;
    if (!onPages) return;
    const isPatched = session.patchPreview(changed);
    session.onPreview = isPatched ? undefined : () => onPages(session.preview?.pages());
    onPages(isPatched ? session.preview?.pages() : undefined);
    // A build keeps the thread busy, so the browser gets its page first.
    if (isPatched) await sleep(RELOAD_MS);
  }

  async #build(before: Survey): Promise<void> {
    const plan = this.#plan;
    const started = Date.now();
    this.#session.changed.clear();
    this.#session.preview = undefined;
    forget(before.scripts, plan.cwd);
    const onConfig: WatchOptions['onConfig'] = (config) => {
      this.options.onConfig?.(config);
      plan.config = config;
      before = survey(plan);
    };
    const [result, record] = await recordReads(() => buildIn({ ...this.options, onConfig }, this.#session));
    const named = [...result.inputs, ...(result.read ?? []), ...missingAssets(result.diagnostics)];
    plan.read = new Set([...named, ...worthWatching(record.paths, plan)]);
    plan.listings = record.listings;
    this.#built = survey(plan);
    this.#isOutdated = this.#overlap.outdates({ started, before, after: this.#built, read: plan.read });
    this.#watchers.follow(this.#built.folders);
    if (this.#isOutdated) this.#prompt();
    this.options.onBuild({ ...result, diagnostics: [...result.diagnostics, ...this.#watchers.takeWarnings()] });
  }

  /** Makes the first build. */
  async start(): Promise<void> {
    try {
      await (this.#work = this.#build(this.#built));
    } catch (error) {
      await this.close();
      throw error;
    }
  }

  async close(): Promise<void> {
    this.#isClosed = true;
    clearTimeout(this.#timer);
    await this.#work.finally(() => {
      this.#watchers.close();
      this.#session.inference?.close();
    });
  }
}
