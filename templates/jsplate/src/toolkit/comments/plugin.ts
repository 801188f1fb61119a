import path from 'node:path';
import type { Doclet, FileHooks, Plugin } from '@docweave/doclets';
import { type Opts, optsOf } from '../options.js';
import { type Stretch, applyDirectives, withLooseObjects } from './directives.js';
import { InlineTypeFinder, type InlineTypes, completeSignature } from './inline-types.js';
import { type Singleton, adoptInto, applyRenames, settleThis, singletonOf } from './placement.js';
import { forCode, standingAlone, withJsdocTitles } from './respell.js';
import { TOOLKIT_TAGS } from './tags.js';

/** JSDoc counts a function expression's own name, and a nameless object's property, as global. `-a` must not list them. */
const isFalseGlobal = ({ undocumented, memberof }: Doclet, nodeType: string | undefined): boolean =>
  undocumented === true && (nodeType === 'FunctionExpression' || (nodeType === 'Property' && !memberof));

function fileHooks(file: string, { allfunctions, securemodules }: Opts): FileHooks {
  let text = '';
  let stretches: Stretch[] = [];
  let finder: InlineTypeFinder | undefined;
  const inlineTypes = new Map<number, InlineTypes | undefined>();
  const nodeTypes = new Map<number, string>();
  const singletons: Singleton[] = [];
  /** A comment is read before it is known whether code follows. This leads back to its text for that case. */
  const beforeCode = new Map<string, string>();
  const stretchAt = (offset: number): Stretch | undefined => stretches.findLast(({ start }) => start <= offset);
  const fileRenames: Stretch['renames'] = securemodules ? [['exports', path.parse(file).name]] : [];
  let lastComment = 0;

  return {
    source: (written) => (text = withLooseObjects(written)),
    comments(found) {
      const applied = applyDirectives(found, text);
      stretches = applied.stretches;
      finder = new InlineTypeFinder(found, text);
      return applied.comments;
    },
    comment(comment) {
      if (finder?.taken.has(comment.start)) return '';
      lastComment = comment.start;
      const alone = standingAlone(comment.text);
      beforeCode.set(alone, forCode(comment.text));
      return alone;
    },
    symbol(comment, _meta, node) {
      inlineTypes.set(node.start, finder?.find(node));
      nodeTypes.set(node.start, node.type);
      const { shared, nocode } = stretchAt(node.start) ?? {};
      if (comment) return nocode ? comment : (beforeCode.get(comment) ?? comment);
      return allfunctions && shared ? forCode(withJsdocTitles(`/** ${shared}\n@undocumented */`)) : '';
    },
    doclet(doclet) {
      const start = doclet.meta?.range?.[0];
      const { nocode, renames = [] } = stretchAt(start ?? lastComment) ?? {};
      applyRenames(doclet, [...renames, ...fileRenames]);
      if (start === undefined) return true;
      if (nocode || isFalseGlobal(doclet, nodeTypes.get(start))) return false;
      completeSignature(doclet, inlineTypes.get(start));
      while ((singletons.at(-1)?.end ?? Infinity) <= start) singletons.pop();
      const around = singletons.at(-1);
      if (around) adoptInto(around, doclet);
      const singleton = singletonOf(doclet, text);
      if (singleton) singletons.push(singleton);
      return true;
    },
  };
}

/** A member whose name begins with an underscore is private, unless a tag says otherwise. A global is not. */
const isPrivateByName = ({ name, memberof }: Doclet): boolean => memberof !== undefined && /^_./.test(name);

/** Makes comments mean what they mean to JsDoc Toolkit. */
export const toolkitComments: Plugin = {
  apiVersion: 1,
  name: 'toolkit-comments',
  tags: TOOLKIT_TAGS,
  read: ({ config }) => ({
    locals: optsOf(config).allfunctions,
    file: (file) => fileHooks(file, optsOf(config)),
    parsed(doclets) {
      settleThis(doclets);
      for (const doclet of doclets) if (isPrivateByName(doclet)) doclet.access ??= 'private';
      return doclets;
    },
  }),
};
