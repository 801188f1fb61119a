import type { Diagnostic, Plugin } from '@docweave/doclets';
import type * as Engine from './index.js';
import type { Project } from './project.js';

/**
 * A file of the output. Its path is relative to the destination and has forward slashes. `saved` tells of a file that
 * a tool which the template ran has put there itself; docweave counts it, and never removes it.
 */
export type OutputFile =
  { path: string; content: string | Uint8Array } | { path: string; copyFrom: string } | { path: string; saved: true };

/** What an option of a template may be. */
export type OptionType = 'string' | 'boolean' | 'number' | 'object' | 'string[]';

interface OptionValues {
  string: string;
  boolean: boolean;
  number: number;
  object: Record<string, unknown>;
  'string[]': string[];
}

/** The options of a template and their types. */
export type OptionSchema = Readonly<Record<string, OptionType>>;

/** The checked values of a template's options. */
export type OptionsOf<Schema extends OptionSchema> = { [Key in keyof Schema]?: OptionValues[Schema[Key]] };

/** What a template is given. */
export interface TemplateContext<Options = Record<string, unknown>> {
  project: Project;
  /** This package, for a template that has no copy of its own to import. */
  engine: typeof Engine;
  /** The options that the template declares, from `-q`, `templates.<name>` or `templates`, in that order. */
  options: Options;
  /** The whole configuration, with its defaults filled in. */
  config: Record<string, unknown>;
  /** The folder that paths in options are relative to. */
  cwd: string;
  /** The destination as the user wrote it. */
  destination: string;
  report(diagnostic: Diagnostic): void;
  /** Sends text to standard output. */
  print(text: string): void;
}

/** Turns a project into files. docweave writes them. */
export interface TemplateDefinition<Schema extends OptionSchema = OptionSchema> {
  /** The version of this interface that the template was written for. */
  apiVersion: 1;
  /** The key under `templates` in the configuration that holds its options. */
  name: string;
  options?: Schema;
  /**
   * Put the output in `<destination>/<name>/<version>` when the user names a package.json, as JSDoc's template does,
   * and accept `--keep-versions`.
   */
  versioned?: boolean;
  /** Where the output goes unless the user names a destination. */
  defaultDestination?: string;
  /** Plugins that the template needs. They run before those of the configuration. */
  plugins?: Plugin[];
  /**
   * For `--serve`: the files that can be made one at a time, by path, each as `render` would give it. A saved comment then
   * shows before the rest is written. It should do little until a file is asked for.
   */
  pages?(context: TemplateContext<OptionsOf<Schema>>): ReadonlyMap<string, () => string>;
  render(context: TemplateContext<OptionsOf<Schema>>): Iterable<OutputFile> | AsyncIterable<OutputFile>;
}

/** Gives a template its types. Export the result as the default export of a module. */
export function defineTemplate<const Schema extends OptionSchema = Record<never, never>>(
  template: TemplateDefinition<Schema>,
): TemplateDefinition<Schema> {
  return template;
}
