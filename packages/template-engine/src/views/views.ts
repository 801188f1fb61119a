import fs from 'node:fs';
import type * as Ejs from 'ejs';
import { escapeHtml } from '../html.js';
import type { Translate } from '../labels.js';
import { loadEjs } from './load-ejs.js';
import { createNestingGuard } from './nesting.js';

/** Renders a view by name. */
export type RenderView = (name: string, data: object) => string;

const BLOCK = '(?:dd|details|div|dl|dt|figure|footer|header|li|nav|ul)';
const AFTER_OPENING = new RegExp(`^([ \\t]*<${BLOCK}\\b(?:<%.*?%>|[^<>\\n])*>)[ \\t]*$`, 'gm');
const BEFORE_CLOSING = new RegExp(`(?<!-%>|\\s)(?=\\s*\\n\\s*</${BLOCK}>)`, 'g');

/** Drops the line breaks just inside a block element, so that indenting a view adds nothing to a page. Lines keep their numbers. */
const withoutNestingSpace = (source: string): string =>
  source.replace(AFTER_OPENING, '$1<%# -%>').replace(BEFORE_CLOSING, '<%# -%>');

/**
 * Makes a renderer of ejs views, each compiled once. A view reads its data from `it`, and renders another with
 * `view(name, data)`. `<%= %>` escapes; `<%- %>` is for HTML that is already safe.
 * @param locate - Gives the file of a view.
 * @param t - Is in each view, to translate its labels.
 */
export function createViews(locate: (name: string) => string, t: Translate = (label) => label): RenderView {
  const compiled = new Map<string, Ejs.TemplateFunction>();
  const escape = (value: unknown): string => escapeHtml(String(value ?? ''));
  const compile = (name: string, compileDebug: boolean): Ejs.TemplateFunction => {
    const filename = locate(name);
    const options = {
      filename,
      escape,
      compileDebug,
      strict: true,
      rmWhitespace: true,
      // The locals are our own, so ejs need not copy them for each render.
      unsafePrototypeLocals: true,
      destructuredLocals: ['it', 'view', 't'],
    };
    return loadEjs().compile(withoutNestingSpace(fs.readFileSync(filename, 'utf8')), options);
  };
  const nested = createNestingGuard();
  let located: unknown;
  const view: RenderView = (name, it) => {
    const render = compiled.get(name) ?? compile(name, false);
    compiled.set(name, render);
    try {
      return nested(name, () => render({ it, view, t }));
    } catch (error) {
      if (error === located) throw error;
      // Tracking lines slows every view, so only the one that has failed is run again with it.
      try {
        compile(name, true)({ it, view: () => '', t });
      } catch (withLine) {
        throw (located = withLine);
      }
      throw (located = error);
    }
  };
  return view;
}
