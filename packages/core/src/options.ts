import type { Config, ResolvedConfig } from '@docweave/config';

/** How far a run has come. */
export interface Progress {
  stage: 'parse' | 'resolve' | 'write' | 'examples';
  done: number;
  /** Unknown while writing. */
  total?: number;
  file?: string;
}

/** What to build. */
export interface BuildOptions {
  /** The folder that paths are relative to. Default: the working directory. */
  cwd?: string;
  /** A configuration file, or false for none. By default one is looked for in `cwd`. */
  configFile?: string | false;
  /** Settings that win over the file's, as flags do. */
  config?: Config;
  /** Does what `--typedoc` does. It holds the options of TypeDoc that go before those of its files. */
  typedoc?: Record<string, unknown>;
  /** Receives the configuration in effect, before any file is read. */
  onConfig?(config: ResolvedConfig): void;
  onProgress?(progress: Progress): void;
  /** Receives what a template prints. By default it is dropped. */
  onPrint?(text: string): void;
}
