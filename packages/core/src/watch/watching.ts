import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { recordReads } from '@docweave/files';
import { buildIn } from '../build.js';
import type { Preview } from './preview.js';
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
  /** While the folder is behind: the pages that new words have been put into, and the files as those have them. */
  #patched?: { preview: Preview; files: Survey };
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
    this.#timer = setTimeout(() => {
      this.#firstPrompt = undefined;
      // An author who saves again need not wait for the build that is under way.
      if (this.#patched) this.#patch(survey(this.#plan));
      this.#work = this.#work.then(() => this.#check());
    }, SETTLE_MS);
  }

  async #check(): Promise<void> {
    if (this.#isClosed) return;
    const now = survey(this.#plan);
    this.#watchers.follow(now.folders);
    if (!this.#isOutdated && !this.#watchers.hasWarnings && differences(this.#built, now).length === 0) return;
    const { onPages } = this.options;
    const session = this.#session;
    if (onPages) this.#patch(now);
    session.onPreview = this.#patched ? undefined : () => onPages?.(session.preview?.pages());
    // A build keeps the thread busy, so the browser gets its page first.
    if (this.#patched) await sleep(RELOAD_MS);
    await this.#build(now);
  }

  /** Offers pages at once where only words have changed, and else withdraws them until a build has new ones. */
  #patch(files: Survey): void {
    const earlier = this.#patched;
    const changed = differences(earlier?.files ?? this.#built, files);
    if (earlier && changed.length === 0) return;
    const preview = earlier?.preview ?? (this.#isOutdated ? undefined : this.#session.preview);
    this.#patched = preview?.patch(changed) ? { preview, files } : undefined;
    this.options.onPages?.(this.#patched?.preview.pages());
  }

  async #build(before: Survey): Promise<void> {
    const plan = this.#plan;
    const started = Date.now();
    const patched = this.#patched;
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
    const overlaps = this.#overlap.outdates({ started, before, after: this.#built, read: plan.read });
    // A patch also changes the parses that a build shares with the last one.
    this.#isOutdated = overlaps || this.#patched !== patched;
    if (!this.#isOutdated) this.#patched = undefined;
    this.#watchers.follow(this.#built.folders);
    if (this.#isOutdated) this.#prompt();
    this.options.onBuild({ ...result, diagnostics: [...result.diagnostics, ...this.#watchers.takeWarnings()] });
    if (this.#isOutdated) this.options.onPages?.(this.#patched?.preview.pages());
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
