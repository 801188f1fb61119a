import type { Doclet, ParsedFile } from '@docweave/doclets';
import type { Shape, Shapes } from './shapes.js';

const unquoted = (name: string): string => name.replace(/^"(.*)"$/, '$1');

/** The shapes of a file's top-level symbols, by longname. A tag may have given one any longname. */
function topLevel(file: ParsedFile, { locals, exports }: Shapes): Map<string, Shape> {
  const found = new Map<string, Shape>();
  const note = (longname: string, shape: Shape | undefined): unknown =>
    shape && !found.has(longname) && found.set(longname, shape);
  for (const [name, longname] of file.exports) note(longname, exports.get(name) ?? exports.get('*')?.statics.get(name));
  for (const [name, longname] of file.locals) note(longname, locals.get(name));
  const taken = new Set(found.values());
  for (const { name, longname, memberof, meta, kind } of file.doclets) {
    const shape = locals.get(name);
    if (shape && !taken.has(shape) && meta?.range && kind !== 'module' && (!memberof || memberof === file.module))
      note(longname, shape);
  }
  return found;
}

/** Makes a function that gives what the declarations say of each doclet of their source. */
export function createMatcher(file: ParsedFile, shapes: Shapes): (doclet: Doclet) => Shape | undefined {
  const known: Map<string, Shape | undefined> = topLevel(file, shapes);
  const doclets = new Map(file.doclets.map((doclet) => [doclet.longname, doclet]));

  /** `{ save }` is declared as `{ save: typeof save }`. */
  function behind(shape: Shape | undefined): Shape | undefined {
    const original = shapes.locals.get(/^typeof ([\w$]+)$/.exec(shape?.type ?? '')?.[1] ?? '');
    return shape && original ? { ...original, type: original.type ?? shape.type } : shape;
  }

  function find({ longname, memberof = '', name, scope }: Doclet): Shape | undefined {
    if (!known.has(longname)) {
      // Set first, since tags can make two symbols members of each other.
      known.set(longname, undefined);
      const parent = doclets.get(memberof);
      const owner = parent && scope !== 'inner' ? find(parent) : undefined;
      const members = scope === 'instance' ? owner?.instance : owner?.statics;
      known.set(longname, members?.get(unquoted(name)) ?? members?.get(`[${name}]`));
    }
    return behind(known.get(longname));
  }
  return find;
}
