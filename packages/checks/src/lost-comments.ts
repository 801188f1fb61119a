import { ANONYMOUS, type Doclet, type DocletIndex, type ParsedFile, splitNamepath, hasTag } from '@docweave/doclets';
import type { Finding } from './rules/rule.js';
import type { Surface } from './surface.js';

const describesSymbol = hasTag(
  'param',
  'return',
  'returns',
  'example',
  'throws',
  'deprecated',
  'default',
  'defaultValue',
);
const hasTypeTag = hasTag('type');

/** A doc comment that no page shows. */
export interface LostComment extends Finding {
  doclet: Doclet;
  /** It is likely a header, a banner or a note on a list or block. */
  isNote?: boolean;
}

const LICENCE = /@(license|preserve|copyright)\b|\bcopyright\b|\(c\)|©|\blicen[sc]ed under\b|SPDX-License/i;
const DIRECTIVE = /^(eslint|globals? |exported |[jt]s[hl]int|istanbul |[cv]8 |prettier(?:-|$)|biome-|webpack[A-Z]|#)/;

/** Whether a comment is written for readers. Casts, bare signatures, licences and directives are not. */
function isForReaders(doclet: Doclet): boolean {
  const { description, classdesc, summary, examples = [], comment = '' } = doclet;
  if (LICENCE.test(comment) || /^\/\*\*[\s*]*@(type|satisfies|import)\b/.test(comment)) return false;
  const texts = [description, classdesc, summary, ...examples];
  return texts.some((text) => text !== undefined && /\p{L}/u.test(text) && !DIRECTIVE.test(text));
}

function whyNameless(doclet: Doclet): LostComment {
  const isPrototype = doclet.memberof !== undefined && doclet.meta?.range !== undefined;
  return {
    doclet,
    at: '/**',
    isNote: !isPrototype && !describesSymbol(doclet.comment),
    cause: isPrototype ? doclet.memberof : 'nameless',
    message: isPrototype
      ? `This comment is on no page: it describes the prototype of ${doclet.memberof}, which is not a symbol.`
      : 'This comment is on no page: it names no symbol, and no declaration follows it.',
    advice: 'Move it in front of a declaration, name its symbol with @name or @file, or open it with /* instead.',
  };
}

function whyUnreachable(doclet: Doclet): LostComment {
  const { longname, name } = doclet;
  if (!longname.includes('~'))
    return {
      doclet,
      at: '/**',
      message: `The comment on ${name} is on no page: nothing that is shown holds ${longname}.`,
      advice: 'Place it with @memberof or @alias, mark it @private, or open it with /* instead.',
    };
  const holder = longname.slice(0, longname.lastIndexOf('~'));
  const reason = holder.includes(ANONYMOUS)
    ? 'a function that has no name of its own in the documentation'
    : `the function ${holder}`;
  return {
    doclet,
    at: '/**',
    cause: `local of ${holder}`,
    message: `The comment on ${name} is on no page: it belongs to a local of ${reason}.`,
    advice: 'Place it with @memberof, @alias or @global, mark it @private, or open it with /* instead.',
  };
}

/** The doc comments that end up on no page, other than those that their access or `@ignore` hides. */
export function lostComments(
  files: readonly ParsedFile[],
  all: DocletIndex,
  shown: DocletIndex,
  allowed: (doclet: Doclet) => boolean,
  /** In the package view. */
  surface?: Surface,
): LostComment[] {
  const isHidden = (doclet: Doclet): boolean =>
    doclet.ignore === true || doclet.internal === true || doclet.access === 'private' || !allowed(doclet);
  const hasHiddenParent = ({ memberof }: Doclet): boolean => {
    for (let name = memberof; name; name = splitNamepath(name).memberof)
      if (all.all(name).some((parent) => (!parent.undocumented || parent.unexported) && isHidden(parent))) return true;
    return false;
  };
  const isLost = (doclet: Doclet): boolean =>
    !isHidden(doclet) && isForReaders(doclet) && !hasHiddenParent(doclet) && (surface?.has(doclet) ?? true);
  // A local with a type and a few words is still an annotation.
  const isAnnotation = ({ scope, kind, comment = '' }: Doclet): boolean =>
    scope === 'inner' && kind !== 'function' && hasTypeTag(comment);

  // A view may show a copy, which shares the original's place.
  const onPages = new Set(shown.doclets.map((doclet) => doclet.meta ?? doclet));
  const unshown = all.doclets.filter(
    (doclet) =>
      !doclet.undocumented &&
      !doclet.inherited &&
      !doclet.mixed &&
      !doclet.reexports &&
      !onPages.has(doclet.meta ?? doclet),
  );
  return [
    ...files.flatMap(({ nameless }) => nameless.filter(isLost).map(whyNameless)),
    ...unshown.filter((doclet) => !isAnnotation(doclet) && isLost(doclet)).map(whyUnreachable),
  ];
}
