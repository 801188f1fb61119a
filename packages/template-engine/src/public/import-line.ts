import type { Doclet, DocletIndex, ImportHint } from '@docweave/doclets';

const IDENTIFIER = /^[\p{ID_Start}$_][\p{ID_Continue}$]*$/u;
/** What a module may export, but not declare. */
const RESERVED = new Set(
  `arguments await break case catch class const continue debugger default delete do else enum eval export extends false
  finally for function if implements import in instanceof interface let new null package private protected public return
  static super switch this throw true try typeof var void while with yield`.split(/\s+/),
);

const quoted = (text: string): string => `'${text.replace(/['\\]/g, '\\$&')}'`;

/** A name that can be declared, as close to a text as may be. */
function bindingFor(text: string): string {
  const name = text
    .replace(/^[^\p{ID_Continue}$]+/u, '')
    .replace(/[^\p{ID_Continue}$]+(.?)/gu, (_, next: string) => next.toUpperCase());
  return IDENTIFIER.test(name) && !RESERVED.has(name) ? name : `_${name}`;
}

function clauseOf({ from, name }: ImportHint, nameInCode: string): string {
  const file = (from.split('/').at(-1) ?? '').replace(/\.[cm]?[jt]sx?$/, '');
  if (name === '*') return `* as ${bindingFor(file)}`;
  if (name === 'default') return bindingFor(nameInCode !== name && IDENTIFIER.test(nameInCode) ? nameInCode : file);
  if (bindingFor(name) === name) return `{ ${name} }`;
  return `{ ${IDENTIFIER.test(name) ? name : quoted(name)} as ${bindingFor(name)} }`;
}

/** Whether nothing of a symbol is left at run time. */
function isTypeOnly(index: DocletIndex, longname: string): boolean {
  return index.all(longname).every(({ kind }) => {
    if (kind !== 'namespace') return kind === 'typedef' || kind === 'interface';
    const members = index.members(longname).filter((member) => member.scope !== 'instance');
    return (
      members.length > 0 &&
      members.every((member) => member.longname !== longname && isTypeOnly(index, member.longname))
    );
  });
}

/** The statement that imports an export, or a whole entry point. */
export function importLine(index: DocletIndex, doclet: Doclet): string | undefined {
  const { importHint, entryPoint, longname, reexports, localName, name } = doclet;
  const hint: ImportHint | undefined =
    importHint ?? (entryPoint === undefined ? undefined : { from: entryPoint, name: '*' });
  if (!hint) return undefined;
  if (!importHint && index.members(longname).length === 0) return `import ${quoted(hint.from)};`;
  const keyword =
    hint.isType || isTypeOnly(index, reexports && index.get(reexports) ? reexports : longname)
      ? 'import type'
      : 'import';
  return `${keyword} ${clauseOf(hint, localName ?? name)} from ${quoted(hint.from)};`;
}
