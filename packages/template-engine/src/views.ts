import fs from 'node:fs';
import { createRequire } from 'node:module';
import type * as Ejs from 'ejs';
import { escapeHtml } from './html.js';

/** Renders a view by name. */
export type RenderView = (name: string, data: object) => string;

export const loadEjs = (): typeof Ejs => createRequire(import.meta.url)('ejs') as typeof Ejs;

/**
 * Makes a renderer of ejs views, each compiled once. A view reads its data from `it`, and renders another with
 * `view(name, data)`. `<%= %>` escapes; `<%- %>` is for HTML that is already safe.
 * @param locate - Gives the file of a view.
 */
export function createViews(locate: (name: string) => string): RenderView {
  const compiled = new Map<string, Ejs.TemplateFunction>();
  const escape = (value: unknown): string => escapeHtml(String(value ?? ''));
  const view: RenderView = (name, it) => {
    let render = compiled.get(name);
    if (!render) {
      const filename = locate(name);
      render = loadEjs().compile(fs.readFileSync(filename, 'utf8'), {
        filename,
        escape,
        strict: true,
        rmWhitespace: true,
        destructuredLocals: ['it', 'view'],
      });
      compiled.set(name, render);
    }
    return render({ it, view });
  };
  return view;
}
