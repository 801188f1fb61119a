import type { Diagnostic } from '@docweave/files';
import type { Doclet, Meta, Param } from './doclet.js';
import type { TagRegistry } from './tags/registry.js';

/** A block tag that a plugin adds or redefines. */
export interface PluginTag {
  name: string;
  synonyms?: string[];
  /** Whether text must or must not follow. By default it may. */
  text?: 'required' | 'none';
  /** It may have a `{type}`. */
  typed?: boolean;
  /** It may have a name before its description. */
  named?: boolean;
  /** Records the tag on its doclet, which has no longname yet. `value` holds the type, name and description. */
  apply?(doclet: Doclet, tag: { text: string; value: Param }): void;
}

/** An ESTree node. */
export interface SyntaxNode {
  type: string;
  start: number;
  end: number;
}

/** A comment and where it stands. One that a plugin adds starts and ends where the code it describes starts. */
export interface SourceComment {
  /** With its delimiters. */
  text: string;
  start: number;
  end: number;
}

/** A symbol that a plugin found in the code by itself. */
export interface FoundSymbol {
  name: string;
  comment: string;
  node: SyntaxNode;
}

/** Watches and changes the reading of one file. The hooks are first called in this order. */
export interface FileHooks {
  /** Gives the text to parse. */
  source?(text: string): string;
  /** Gives the file's comments, of every style and in source order, before any is read. */
  comments?(found: SourceComment[]): SourceComment[];
  /** Gives the text to read for a doc comment. An empty one passes over it. */
  comment?(comment: SourceComment, meta: Meta): string;
  /** Sees code that declares a symbol, with its comment or `''`. Gives the comment to read for it. */
  symbol?(comment: string, meta: Meta, node: SyntaxNode): string;
  /** Sees a new doclet, which it may change. False leaves it out. */
  doclet?(doclet: Doclet): boolean | undefined;
  /** Gives further symbols, once all code has been read. */
  symbols?(): FoundSymbol[];
  /** The file is finished, whether or not it could be parsed. */
  done?(): void;
}

/** A plugin's part in the reading of one build. */
export interface ReadHooks {
  /** Also make doclets for the uncommented insides of functions. */
  locals?: boolean;
  /** Gives the files to parse, as absolute paths. */
  files?(paths: string[]): string[];
  /** Called before a file is read. With this hook, all files are parsed in order on one thread. */
  file?(path: string): FileHooks;
  /** Gives the doclets of all files, before names and inheritance are resolved. */
  parsed?(doclets: Doclet[]): Doclet[];
}

/** What a plugin may use. */
export interface PluginContext<Config = Record<string, unknown>> {
  config: Config;
  /** The tags of this build. */
  tags: TagRegistry;
  report(diagnostic: Diagnostic): void;
}

/** Adds tags, takes part in reading, or changes doclets. */
export interface Plugin<Config = Record<string, unknown>> {
  /** The version of this interface that the plugin was written for. */
  apiVersion: 1;
  name: string;
  tags?: PluginTag[];
  /** Called once in a build, before any file is read. */
  read?(context: PluginContext<Config>): ReadHooks;
  /** Changes the resolved doclets in place. Inherited copies share nested values: replace those, do not change them. */
  transform?(doclets: Doclet[], context: PluginContext<Config>): void;
}
