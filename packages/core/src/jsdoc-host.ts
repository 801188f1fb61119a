import type { ResolvedConfig } from '@docweave/config';
import type { Diagnostic, Doclet } from '@docweave/doclets';
import type { TagRegistry } from '@docweave/doclets/internal';
import type { ParseHooks } from '@docweave/parser/internal';
import type { Project } from '@docweave/template-engine';
import type { Run } from './run.js';

/** What core asks of `@docweave/jsdoc-compat`, which is loaded only when a JSDoc template or plugin is used. */
export interface JsdocHost {
  /** Takes on the module of a plugin. Gives the module back where it is not a JSDoc plugin. */
  adopt(load: () => Promise<unknown>, file: string): Promise<unknown>;
  /** Takes on one of JSDoc's own plugins, if there is one of that name. */
  adoptBuiltIn(name: string): boolean;
  /** Parses all files with the plugins' events around it. */
  parse<T extends { doclets: Doclet[] }>(tags: TagRegistry, parseOne: (file: string, hooks?: ParseHooks) => T): T[];
  finish(doclets: Doclet[]): void;
  publish(folder: string, doclets: readonly Doclet[], project: Project): Promise<void>;
  /** Forgets the modules that it loaded, so that the next build starts clean. */
  dispose(): void;
}

interface HostSettings {
  config: ResolvedConfig;
  cwd: string;
  configFile?: string;
  files: string[];
  package?: { path: string; fields: Record<string, unknown> };
  report(diagnostic: Diagnostic): void;
}

// Named at run time, as the built-in templates are: it depends on this pipeline's parts, not the other way round.
const COMPAT: string = '@docweave/jsdoc-compat';

/** The run's host, made on first use. */
export async function hostOf(run: Run): Promise<JsdocHost> {
  const { createHost } = (await import(COMPAT)) as { createHost(settings: HostSettings): JsdocHost };
  const { config, cwd, configFile, inputs, diagnostics } = run;
  return (run.host ??= createHost({
    config,
    cwd,
    configFile,
    files: inputs.files,
    package: inputs.package,
    report: (diagnostic) => diagnostics.push(diagnostic),
  }));
}
