import type { Kind } from '../doclet.js';
import { type TagDefinition, applyValue, flagTag, textTag } from './definition.js';
import { KIND_TAGS } from './kind-tags.js';
import { PROSE_TAGS } from './prose-tags.js';
import { RELATION_TAGS, namepathIn } from './relation-tags.js';
import { ACCESS_LEVELS, SIGNATURE_TAGS } from './signature-tags.js';
import { applyTypeParams } from './typescript-tags.js';

/** The name of a built-in tag dictionary. */
export type DictionaryName = 'jsdoc' | 'closure';

const JSDOC_TAGS = [...KIND_TAGS, ...RELATION_TAGS, ...SIGNATURE_TAGS, ...PROSE_TAGS];

/** JSDoc's tags under the only titles that Closure Compiler has for them. */
function borrowed(...titles: string[]): TagDefinition[] {
  return titles.flatMap((title) =>
    JSDOC_TAGS.filter(({ name, synonyms }) => name === title || synonyms?.includes(title)).map((tag) => ({
      ...tag,
      name: title,
      synonyms: [],
    })),
  );
}

/** Closure's kinds take their name from the code, so all text after the type is description. */
function unnamedKindTag(name: string, kind: Kind, extra: Partial<TagDefinition> = {}): TagDefinition {
  return {
    name,
    typed: true,
    ...extra,
    apply(doclet, { value }) {
      doclet.kind = kind;
      if (extra.text !== 'none') applyValue(doclet, value);
    },
  };
}

const COMPILER_HINTS =
  'dict export externs implicitcast noalias nocollapse nocompile polymer polymerbehavior struct suppress unrestricted';

const CLOSURE_TAGS: readonly TagDefinition[] = [
  ...borrowed(
    'constructor',
    'deprecated',
    'desc',
    'description',
    'enum',
    'extends',
    'fileoverview',
    'implements',
    'inheritdoc',
  ),
  ...borrowed('kind', 'lends', 'license', 'modifies', 'name', 'param', 'return', 'throws', 'type', 'undocumented'),
  ...COMPILER_HINTS.split(' ').map((name) => ({ name })),
  ...ACCESS_LEVELS.map((level): TagDefinition => ({
    name: level,
    typed: true,
    apply(doclet, { value }) {
      doclet.access = level;
      applyValue(doclet, value);
    },
  })),
  unnamedKindTag('const', 'constant'),
  unnamedKindTag('define', 'constant'),
  unnamedKindTag('typedef', 'typedef'),
  unnamedKindTag('interface', 'interface', { text: 'none', synonyms: ['record'] }),
  flagTag('final', 'readonly'),
  flagTag('override', 'override'),
  { ...textTag('preserve', 'license'), text: undefined },
  { name: 'nosideeffects', apply: (doclet) => void (doclet.modifies = []) },
  { name: 'template', apply: applyTypeParams },
  { name: 'this', text: 'required', apply: (doclet, { text }) => void (doclet.this = namepathIn(text)) },
];

export const DICTIONARIES: Readonly<Record<DictionaryName, readonly TagDefinition[]>> = {
  jsdoc: JSDOC_TAGS,
  closure: CLOSURE_TAGS,
};
