import type { FormerPage, Project } from '@docweave/template-engine';
import { anchorsOf } from './anchors.js';
import { type Kind, NumberedNames, type Reflection, trailsIn } from './reflection.js';

/** The folder of each kind under the routers `kind` and `group`. */
const FOLDERS: Readonly<Record<Kind, readonly [kind: string, group: string]>> = {
  Document: ['documents', 'Documents'],
  Module: ['modules', 'Modules'],
  Namespace: ['modules', 'Namespaces'],
  Enumeration: ['enums', 'Enumerations'],
  Class: ['classes', 'Classes'],
  Interface: ['interfaces', 'Interfaces'],
  TypeAlias: ['types', 'Type Aliases'],
  Variable: ['variables', 'Variables'],
  Function: ['functions', 'Functions'],
};

const safe = (name: string): string => name.replace(/[^\w+,.()\u00a0-\uffff-]/g, '_');

function stemOf(trail: readonly Reflection[], router: string, { order }: Project): string {
  const { kind, doclet } = trail.at(-1) as Reflection;
  if (router.startsWith('structure')) return trail.flatMap(({ name }) => name.split('/').map(safe)).join('/');
  const [byKind, byGroup] = FOLDERS[kind];
  const folder =
    router === 'group'
      ? (doclet?.group ?? byGroup)
      : router === 'category'
        ? (doclet?.category ?? order?.defaultCategory ?? 'Other')
        : byKind;
  return `${safe(folder)}/${trail.map(({ name }) => safe(name)).join('.')}`;
}

/** The pages of TypeDoc's own theme. */
export function htmlPages(root: Reflection, project: Project, router = 'kind'): FormerPage[] {
  const names = new NumberedNames();
  for (const name of ['index', 'modules', 'hierarchy']) names.claim(name);
  const pages = trailsIn(root).flatMap((trail): FormerPage[] => {
    const [reflection, stem] = [trail.at(-1) as Reflection, stemOf(trail, router, project)];
    if (trail.some(({ isGuess }) => isGuess) && names.has(stem)) return [];
    const file = names.claim(stem) + (router.endsWith('-dir') ? '/index.html' : '.html');
    // A package and its lone module share a page. Where the README was all of its text, it leads to the README.
    const own = project.packages?.find(({ name }) => name === reflection.subject.package);
    const subject = own?.readme && !reflection.doclet?.description ? { package: own.name } : reflection.subject;
    return [{ file, ...subject, anchors: anchorsOf(reflection, project.index) }];
  });
  const { longname } = root.subject;
  const list: FormerPage = {
    file: 'modules.html',
    longname,
    isReference: longname === undefined,
    anchors: anchorsOf(root, project.index),
  };
  return [list, { file: 'hierarchy.html', isReference: true }, ...pages];
}
