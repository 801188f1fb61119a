import fs from 'node:fs';
import path from 'node:path';
import { type BuildOptions, type BuildResult, build, watch } from '@docweave/core';
import { type SiteOptions, siteError } from './options.js';

type Watch = Awaited<ReturnType<typeof watch>>;

/** Where in a site the pages go. */
export interface Placement {
  site: 'starlight' | 'docusaurus' | 'vitepress';
  folder: string;
  /** The path of that folder from the content that the builder reads it with. */
  sitePath: string;
}

const SIDEBAR = 'sidebar.json';

/** A dev server that restarts may load this module anew and tell the old one nothing, so the process keeps the watches. */
const WATCHES = Symbol.for('docweave.site-watches');
const watchesByFolder = (): Map<string, Promise<Watch>> =>
  ((globalThis as { [WATCHES]?: Map<string, Promise<Watch>> })[WATCHES] ??= new Map());

function problemsOf({ diagnostics }: BuildResult): string {
  const lines = diagnostics.map(({ file, line, severity, message, hint, code }) => {
    const place = file ? `${path.relative('.', file) || '.'}${line ? `:${line}` : ''}: ` : '';
    return `${place}${severity}: ${message} [${code}]${hint ? `\n  ${hint}` : ''}`;
  });
  return lines.join('\n');
}

/** For the builders that give a plugin no logger. */
const toStandardError = (text: string): void => void process.stderr.write(`[docweave] ${text}\n`);

/** The pages of the reference in one site. */
export class Reference {
  /** It changes when pages come and go. */
  readonly sidebarFile: string;
  readonly #folder: string;
  readonly #options: BuildOptions;
  readonly #warn: (text: string) => void;
  #problems = '';
  #hasFailed = false;
  #watch?: Promise<Watch>;

  constructor(
    { cwd, configFile, config = {} }: SiteOptions,
    { site, folder, sitePath }: Placement,
    warn = toStandardError,
  ) {
    this.sidebarFile = path.join(folder, SIDEBAR);
    this.#folder = folder;
    this.#warn = warn;
    const markdown = { ...(Object(config.templates?.markdown) as object), site, sitePath, sidebarFile: SIDEBAR };
    this.#options = {
      cwd,
      configFile,
      config: {
        ...config,
        // The project's configuration may be meant for a site of docweave's own as well.
        opts: { ...config.opts, template: 'markdown', destination: folder, 'keep-versions': false },
        templates: { ...config.templates, markdown },
      },
    };
  }

  #report(result: BuildResult): void {
    const problems = problemsOf(result);
    if (problems && problems !== this.#problems) this.#warn(problems);
    this.#problems = problems;
    this.#hasFailed = !result.ok;
  }

  /** Writes the pages, and tells of any problems. Where a dev server reloads its configuration, it takes over the watch. */
  async generate(): Promise<void> {
    const earlier = watchesByFolder().get(this.#folder);
    // Two builds of one process must not write to a folder at once.
    await (await earlier)?.close();
    this.#report(await build(this.#options));
    if (earlier) await this.follow();
  }

  /** Ends a site's build after a failure. A dev server goes on, so that the cause can be mended while it runs. */
  requireSuccess(): void {
    if (!this.#hasFailed) return;
    const folder = path.resolve(this.#options.cwd ?? '.');
    throw siteError(
      `The reference of ${folder} has failed. Mend these problems, or name the package's folder as "cwd" in the plugin's options.\n${this.#problems}`,
    );
  }

  /** The items of the sidebar, in the builder's own form. There are none before the first build that writes pages. */
  sidebar(): unknown[] {
    return fs.existsSync(this.sidebarFile) ? (JSON.parse(fs.readFileSync(this.sidebarFile, 'utf8')) as unknown[]) : [];
  }

  /** Keeps the pages up to date from now on. */
  async follow(): Promise<void> {
    if (this.#watch) return;
    const earlier = watchesByFolder().get(this.#folder);
    const start = async (): Promise<Watch> => {
      await (await earlier)?.close();
      return watch({ ...this.#options, onBuild: (result) => this.#report(result) });
    };
    this.#watch = start().catch((error: unknown) => {
      this.#warn(`Edits are not followed until the server restarts: ${String(error)}`);
      return { close: () => Promise.resolve() };
    });
    watchesByFolder().set(this.#folder, this.#watch);
    await this.#watch;
  }

  async close(): Promise<void> {
    const running = this.#watch;
    this.#watch = undefined;
    if (watchesByFolder().get(this.#folder) === running) watchesByFolder().delete(this.#folder);
    await (await running)?.close();
  }
}
