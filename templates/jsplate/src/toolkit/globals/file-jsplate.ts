import { compile } from '../../language/compile.js';
import { JsPlate, keys, steps, values } from '../../language/jsplate.js';
import { tokenize } from '../../language/tokenize.js';
import type { Disk } from '../disk.js';
import type { Realm } from '../realm.js';

/** Makes Toolkit's `JsPlate`, which is given a file and sees the template's globals. */
export function createJsPlate(realm: Realm, disk: Disk): unknown {
  const globals = {
    keys: (collection: unknown) => realm.list(keys(collection)),
    values: (collection: unknown) => realm.list(values(collection)),
  };
  return class FileJsPlate extends JsPlate {
    static keys = globals.keys;
    static values = globals.values;
    static steps = steps;

    template: string;
    templateFile: string;

    constructor(file: unknown) {
      const template = disk.readText(file);
      super(template, { filename: String(file), context: realm.context, globals });
      this.template = template;
      this.templateFile = String(file);
    }

    /** A script that sets `output`. Templates `eval` it to render with variables of their own. */
    get code(): string {
      const statements = compile(tokenize(this.template, this.templateFile), this.templateFile);
      return `var $$ = { steps: JSDOC.JsPlate.steps }; ${statements}`;
    }

    toCode(): string {
      return this.code;
    }

    /** To Toolkit, `compact` drops blank lines but keeps indentation, which examples and plain text need. */
    override process(data?: unknown, compact = false): string {
      const output = super.process(data);
      return compact ? output.replace(/^[ \t]*\r?\n/gm, '') : output;
    }
  };
}
