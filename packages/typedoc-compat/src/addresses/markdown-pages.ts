import type { FormerPage, Project } from '@docweave/template-engine';
import { slugOf } from './anchors.js';
import type { AddressOptions } from './pages.js';
import { type Kind, NumberedNames, type Reflection, trailsIn } from './reflection.js';

const FOLDERS: Readonly<Record<Kind, string>> = {
  Document: 'documents',
  Module: '',
  Namespace: 'namespaces',
  Enumeration: 'enumerations',
  Class: 'classes',
  Interface: 'interfaces',
  TypeAlias: 'type-aliases',
  Variable: 'variables',
  Function: 'functions',
};

const holdsSymbols = ({ kind }: Reflection): boolean => kind === 'Module' || kind === 'Namespace';
const safe = (name: string): string =>
  name
    .replaceAll('"', '')
    .replace(/^_+|_+$/g, '')
    .replace(/[<> \\:*?|]/g, '-') || '_';

/** The pages of typedoc-plugin-markdown. */
export function markdownPages(
  root: Reflection,
  project: Project,
  { router, packageNames, markdown = {} }: AddressOptions,
): FormerPage[] {
  const { flattenOutputFiles, excludeScopesInPaths, entryModule, mergeReadme } = markdown;
  const ending = (markdown.fileExtension ?? '.md').replace(/^\.?/, '.');
  const withoutEnding = (name: string): string => name.replace(/\.mdx?$/, '');
  const entry = withoutEnding(markdown.entryFileName ?? 'README');
  const isByModule = router === 'module';
  const nameOf = ({ name }: Reflection): string => safe(excludeScopesInPaths ? name.replace(/^@[^/]+\//, '') : name);

  function stemOf(trail: readonly Reflection[]): string {
    const last = trail.at(-1) as Reflection;
    if (flattenOutputFiles)
      return trail
        .map(
          (each) =>
            (each === last && each.kind !== 'Module' ? `${each.kind}.` : '') + nameOf(each).replaceAll('/', '.'),
        )
        .join('.');
    if (last.kind === 'Module' && trail.length === 1 && last.name === entryModule) return entry;
    const steps = trail.flatMap((each) =>
      each.kind === 'Document' && each !== last ? [FOLDERS.Document] : [FOLDERS[each.kind], nameOf(each)],
    );
    // The namespaces of a lone module lie in a folder that is named after the project.
    const start = trail[0]?.kind === 'Namespace' ? nameOf(root).split('/', 1) : [];
    const isFolder =
      holdsSymbols(last) &&
      (!isByModule ||
        last.children.some((each) => !each.isGuess && (holdsSymbols(each) || each.kind === 'Document')) ||
        last.subject.package !== undefined);
    return [...start, ...steps, ...(isFolder ? [entry] : [])].filter(Boolean).join('/');
  }

  const hasList = project.readme !== undefined && !mergeReadme;
  const list = withoutEnding(
    markdown.modulesFileName ?? (packageNames ? 'packages' : root.subject.longname ? 'globals' : 'modules'),
  );
  const names = new NumberedNames();
  const [homeFile, listFile] = [names.claim(entry) + ending, hasList ? names.claim(list) + ending : entry + ending];
  const files = new Map<Reflection | undefined, string>([[undefined, listFile]]);
  const placed = new Set([root.subject.longname]);
  const pages = trailsIn(root).flatMap((trail): FormerPage[] => {
    const reflection = trail.at(-1) as Reflection;
    const { longname, package: name } = reflection.subject;
    // A guess is only of use to a symbol that has no place yet.
    if (trail.some(({ isGuess }) => isGuess) && placed.has(longname)) return [];
    placed.add(longname);
    if (isByModule && !holdsSymbols(reflection) && reflection.kind !== 'Document')
      return [{ file: files.get(trail.at(-2)) ?? listFile, longname, anchor: slugOf(reflection.name) }];
    const stem = stemOf(trail);
    const file = stem === entry && reflection.name === entryModule ? homeFile : names.claim(stem) + ending;
    files.set(reflection, file);
    const own: FormerPage[] = name ? [{ file, package: name }] : [];
    return [
      ...own,
      { file, ...reflection.subject, ...((own.length > 0 || file === homeFile) && { anchor: 'exports' }) },
    ];
  });
  // Without a README, the home page and the one module are the same page.
  const { longname } = root.subject;
  return [
    { file: homeFile },
    { file: listFile, longname, ...(longname && !hasList && { anchor: 'exports' }) },
    ...pages,
  ];
}
