import { GrowingIndex } from '../../doclet-index.js';
import type { Doclet } from '../../doclet.js';
import { PublicExports } from '../../public-exports.js';
import { type Pass, isDocumented } from '../pass.js';

const TEXT_FIELDS = [
  'description',
  'classdesc',
  'summary',
  'remarks',
  'examples',
  'see',
  'since',
  'deprecated',
  'exceptions',
] as const;

/** The declaration keeps its types, and takes the words. */
function lendText(source: Doclet, target: Doclet): void {
  for (const field of TEXT_FIELDS)
    if (source[field] !== undefined && target[field] === undefined) Object.assign(target, { [field]: source[field] });
  for (const list of ['params', 'returns'] as const) {
    const written = source[list]?.filter(({ name }) => !name?.includes('.'));
    target[list] &&= target[list].map((value, i) => {
      const description =
        value.description ?? (written?.find(({ name }) => name === value.name) ?? written?.[i])?.description;
      return description ? { ...value, description } : value;
    });
  }
  target.comment = source.comment;
}

/** Gives declarations that have no comment that of the JavaScript which they describe. */
export const declarations: Pass = ({ index, entries = [], implementations = [], publicExports }) => {
  if (implementations.length === 0) return;
  const code = new GrowingIndex(
    implementations.flatMap(({ doclets }) => doclets),
    implementations,
  );
  const codeExports = new PublicExports(code.graph);

  function fill(declared: string, implemented: string, depth: number): void {
    const source = code
      .all(implemented)
      .find((doclet) => doclet.kind !== 'module' && doclet.comment && isDocumented(doclet));
    const targets = index.all(declared).filter(({ kind }) => kind !== 'module');
    if (source && targets.every(({ comment }) => !comment)) for (const target of targets) lendText(source, target);
    for (const { longname, scope } of depth < 2 ? index.members(declared) : [])
      if (scope !== 'inner') fill(longname, implemented + longname.slice(declared.length), depth + 1);
  }

  for (const entry of entries) {
    const [file, implementation] = [publicExports.fileOf(entry), code.graph.file(entry.implementation ?? '')];
    for (const [name, declared] of file && implementation ? publicExports.of(file) : []) {
      const implemented = implementation && codeExports.of(implementation).get(name);
      if ('longname' in declared && implemented && 'longname' in implemented)
        fill(declared.longname, implemented.longname, 0);
    }
  }
};
