/** A run of a printed type. */
export interface TypeToken {
  /** `name` refers to another symbol; `key` labels a field or parameter. */
  kind: 'name' | 'keyword' | 'literal' | 'key' | 'punctuation';
  text: string;
  /** On a name that has left the place where it was written: its longname there, or empty if it has none. */
  means?: string;
}

/** Closure's marks around a type: `?T`, `!T`, `T=` and `...T`. */
export interface Modifiers {
  nullable?: boolean;
  optional?: boolean;
  variable?: boolean;
}

/** A labelled or bare entry of a parameter list or record. */
export interface Entry {
  key?: string;
  type?: TypeNode;
}

/**
 * A parsed type. The forms that JSDoc respells have a node each. TypeScript's other forms are only ever
 * shown, so they are a `sequence` of tokens and nested types.
 */
export type TypeNode = Modifiers &
  (
    | { form: 'atom'; token: TypeToken }
    | { form: 'application'; base: TypeNode; args: TypeNode[] }
    | { form: 'union'; members: TypeNode[] }
    | { form: 'group'; inner: TypeNode }
    | { form: 'function'; params: Entry[]; result?: TypeNode; bare?: boolean }
    | { form: 'record'; fields: Entry[] }
    | { form: 'sequence'; parts: (TypeToken | TypeNode)[]; loose?: boolean }
  );
