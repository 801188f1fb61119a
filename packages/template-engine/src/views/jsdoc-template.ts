import fs from 'node:fs';
import path from 'node:path';
import { escapeHtml } from '../html.js';
import { loadEjs } from './load-ejs.js';
import { createNestingGuard } from './nesting.js';

/** A compiled `.tmpl` file. Call it with the view as `this`. */
export type CompiledTemplate = (this: unknown, data?: unknown) => string;

/** The patterns of the three kinds of tag. Each captures the code inside. */
export interface TemplateSettings {
  evaluate?: RegExp;
  interpolate?: RegExp;
  escape?: RegExp;
}

// No template contains this character, so text such as `<%` needs no escaping on its way through ejs.
const DELIMITER = '\u0001';
const tag = (mode: string, code: string): string => `<${DELIMITER}${mode} ${code} ${DELIMITER}>`;

/** Rewrites the tags for ejs, line for line, so that its line numbers are the file's. */
function toEjs(source: string, { evaluate, interpolate, escape }: TemplateSettings): string {
  const tags = new RegExp(
    [escape, interpolate, evaluate].map((pattern) => pattern?.source ?? '($^)(?!)').join('|'),
    'g',
  );
  const body = source.replace(tags, (_, escaped?: string, raw?: string, code?: string) =>
    code === undefined ? tag(escaped === undefined ? '-' : '=', escaped ?? raw ?? '') : tag('', code),
  );
  return `${tag('', "var print = (...parts) => __append(parts.join('')); (function (obj) { with (obj || {}) {")}${body}${tag('', '} }).call(this, locals.obj);')}`;
}

/** Renders JSDoc's `.tmpl` files: `<?js code ?>`, `<?js= raw ?>` and `<?js~ escaped ?>`. `this` is the view and `obj` the data. */
export class Template {
  /** The file that {@link render} wraps its result in, as `content`. */
  layout: string | null = null;
  cache: Record<string, CompiledTemplate> = {};
  settings: TemplateSettings = {
    evaluate: /<\?js([\s\S]+?)\?>/g,
    interpolate: /<\?js=([\s\S]+?)\?>/g,
    escape: /<\?js~([\s\S]+?)\?>/g,
  };

  /** @param path - The folder of the template files. */
  constructor(public path: string) {}

  /** Compiles a file. Its errors name the file and line. */
  load(file: string): CompiledTemplate {
    const filename = path.resolve(this.path, file);
    const source = toEjs(fs.readFileSync(filename, 'utf8').replace(/^\uFEFF/, ''), this.settings);
    const escape = (value: unknown): string => escapeHtml(String(value ?? '')).replaceAll("'", '&#x27;');
    const compileFor = (context: unknown): ((data: object) => string) =>
      loadEjs().compile(source, { filename, escape, context, delimiter: DELIMITER, _with: false });
    // ejs fixes `this` when it compiles, and a template nearly always runs with one view.
    const byView = new Map<unknown, (data: object) => string>([[this, compileFor(this)]]);
    const nested = createNestingGuard();
    return function (data) {
      if (!byView.has(this)) byView.set(this, compileFor(this));
      try {
        return nested(file, () => byView.get(this)?.({ obj: data }) ?? '');
      } catch (error) {
        // ejs quotes the rewritten source, which the author never wrote. The innermost file and line say enough.
        const failure = error as Error;
        const place = [...String(failure.message).matchAll(/^(.+:\d+)\n(?: >> | {4})\d+\|/gm)].at(-1)?.[1];
        const cause = String(failure.message).split('\n\n').at(-1) ?? '';
        if (place) failure.message = /^.+:\d+: /.test(cause) ? cause : `${place}: ${cause}`;
        throw failure;
      }
    };
  }

  /** Renders a file without the layout. */
  partial(file: string, data?: unknown): string {
    const filename = path.resolve(this.path, file);
    return (this.cache[filename] ??= this.load(filename)).call(this, data);
  }

  /** Renders a file inside the layout. */
  render(file: string, data: object = {}): string {
    const content = this.partial(file, data);
    return this.layout ? this.partial(this.layout, Object.assign(data, { content })) : content;
  }
}
