// What the build and the checker's thread say to each other. Offsets count in a text with `\n` for every line ending.
import type { TypeQuery } from '@docweave/doclets';

/** What is wanted of one parameter. It is found by its name, or else by its position. */
export interface ParamQuestion {
  name?: string;
  position: number;
  /** Which of a class's constructor overloads it belongs to. */
  overload?: number;
  type?: boolean;
  resolved?: boolean;
  members?: boolean;
}

/** What is wanted of one declaration. */
export interface Question {
  /** Where the declaration starts. A `@typedef` in a comment has no place, and is found by its name. */
  start?: number;
  name: string;
  /** The type of its value, which the source leaves out. */
  type?: boolean;
  /** The type of its result, which the source leaves out. */
  result?: boolean;
  /** What its written type comes to. */
  resolved?: boolean;
  members?: boolean;
  /** The members of what it constructs. */
  instances?: boolean;
  /** What it takes from the types that it extends or implements. */
  heritage?: boolean;
  params?: ParamQuestion[];
  /** The properties whose written types are to be resolved. */
  properties?: string[];
  /** In place of all that: the members of a stretch of the file. */
  query?: TypeQuery;
  /** Or the comment of what the file passes on from a dependency under the name. */
  isReexport?: boolean;
}

/** A declaration's name is at `at`, and its statement ends at `end`. */
export interface Place {
  name: string;
  at: number;
  end: number;
}

/** Where a member or signature is declared, and what is written there. */
export interface Declaration extends Place {
  file: string;
  comment?: string;
  /** Its type, or a method's signature. */
  written?: string;
  isMethod?: boolean;
  /** Given for the properties of classes, interfaces and object types. */
  readonly?: boolean;
  access?: 'private' | 'protected';
  /** The nearest named declaration around it. */
  owner?: Place;
}

/** One way to call or construct something. */
export interface Call {
  /** Such as `<T>(value: T): T`. */
  signature: string;
  /** Absent where it is not the project's own. */
  declaration?: Declaration;
  /** The members of its options parameters, by position. */
  options?: (MemberList | undefined)[];
}

/** A property or method. Calls go by the name `[call]`, and constructions by `[new]`. */
export interface Member {
  name: string;
  optional?: boolean;
  readonly?: boolean;
  declarations: Declaration[];
  /** Several sides of a union declare it. */
  isShared?: boolean;
  /** Absent, as `calls` is, where the first declaration says it all. */
  type?: string;
  calls?: Call[];
  /** The members of its type, where they have comments. */
  inner?: MemberList;
}

/** The members that come from one type of a dependency or the platform. */
export interface ExternalList {
  origin: string;
  /** Absent for the platform. */
  package?: string;
  count: number;
  /** Empty where there are too many to list. */
  members: Member[];
}

/** The members of a type. */
export interface MemberList {
  members: Member[];
  external: ExternalList[];
  incomplete?: 'generic' | 'missing-types' | 'too-many';
}

/** What the checker says of a value, parameter, result or alias. */
export interface TypeAnswer {
  type?: string;
  resolved?: string;
  members?: MemberList;
}

/** What a class or interface takes from others. */
export interface Heritage {
  /** From the parents that are not simply a class or interface of the project's. */
  members?: MemberList;
  statics?: MemberList;
  /** What dependencies and the platform say of the members that it declares itself. */
  comments: Member[];
}

/** The answer to a question. */
export interface Answer extends TypeAnswer {
  result?: TypeAnswer;
  /** In the order of the question's. */
  params?: (TypeAnswer | undefined)[];
  /** What the written types of properties come to, by name. */
  properties?: Map<string, string>;
  instances?: MemberList;
  heritage?: Heritage;
  comment?: string;
  /** The checker gave up on it. */
  failed?: boolean;
}

/** Where a specifier leads from a folder. */
export interface Resolution {
  folder: string;
  specifier: string;
  file: string;
}

/** What a program is made of. */
export interface Opened {
  files: string[];
  /** While watching: the other paths that the checker looked at or for. */
  sought: string[];
}

/** Makes a program, in place of the last. */
export interface OpenRequest {
  roots: string[];
  options: Record<string, unknown>;
  /** Files to take in place of those on disk. */
  texts?: [path: string, text: string][];
  /** These hold, whatever the checker would find. */
  resolutions?: Resolution[];
}

/** Asks about one file. There is no reply where the program lacks the file, or has a text of another length. */
export interface AskRequest {
  file: string;
  length: number;
  questions: Question[];
}

/** A file that is not on disk. */
export interface VirtualFile {
  path: string;
  text: string;
}

/** An error of TypeScript's. Lines and columns count from 0. */
export interface CompileError {
  code: number;
  line: number;
  column: number;
  /** The message, and then what it comes down to. */
  messages: string[];
}

/** A message to the checker's thread. */
export type Request =
  { open: OpenRequest } | { ask: AskRequest } | { confirm: Resolution[] } | { compile: OpenRequest } | { close: true };

/** A message from the checker's thread. Each request but the last gets one, in order. */
export type Reply = { value: unknown } | { failure: string };

/** What the checker's thread starts with. */
export interface WorkerSetup {
  binary: string;
  /** Gets the id of the checker's process, so that the build can stop it while the thread waits for it. */
  processId: Int32Array;
  /** Whether to tell what the checker looks for. It then waits for this thread at every look. */
  tellsSought: boolean;
  /** For a caller that blocks: replies go to this port, and `replied` is then set. */
  waiter?: { port: { postMessage(reply: Reply): void }; replied: Int32Array };
  /** Matches the names of options parameters and of their types. */
  optionsName: RegExp;
}
