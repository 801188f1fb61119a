import type { OutputFile, Release, ReleaseChange } from '@docweave/template-engine';
import type { Badge } from '../parts/facts.js';
import { dataScript } from '../files/machine-files.js';
import { sectionId } from '../parts/sections.js';
import type { PageContent, Site } from '../site.js';

type Group = [heading: string, holds: (change: ReleaseChange) => boolean];

/** A change goes under the first heading that holds it. */
const GROUPS: readonly Group[] = [
  ['Breaking changes', ({ bump }) => bump === 'major'],
  ['Added', ({ change }) => change === 'added'],
  ['Deprecated', ({ change }) => change === 'deprecated'],
  ['Other changes', ({ bump, change }) => bump === 'minor' || change === 'removed'],
  ['Documentation', () => true],
];

const TONES: Readonly<Record<ReleaseChange['change'], Badge['tone']>> = {
  added: 'new',
  removed: 'danger',
  changed: 'plain',
  deprecated: 'warning',
};

/** "What changed", where an earlier release lies beside this one. */
export function* changesPage({ project: { release }, links, view, changesFile, t }: Site): Generator<PageContent> {
  if (!release?.changes || !changesFile) return;
  const { since, list } = release.changes;
  const shown = (change: ReleaseChange): object => ({
    ...change,
    link: { text: change.name, url: change.formerUrl ?? links.urlOf(change.longname ?? '') },
    badges: [{ text: change.change, tone: TONES[change.change] }],
  });
  const sections = GROUPS.map((group) => ({
    heading: group[0],
    id: sectionId(group[0]),
    changes: list.filter((change) => GROUPS.find(([, holds]) => holds(change)) === group).map(shown),
  })).filter(({ changes }) => changes.length > 0);
  yield {
    file: changesFile,
    title: t('What changed'),
    outline: sections.map(({ heading, id }) => ({ text: t(heading), url: `#${id}` })),
    content: view('changes', {
      version: release.version,
      since: { text: since, url: `../${encodeURIComponent(since)}/index.html` },
      sections,
    }),
  };
}

/** Makes the function that gives a symbol its mark if this release added it. */
export function createNewBadges(release: Release | undefined): (longname: string) => Badge[] {
  const added = new Set(release?.changes?.list.filter(({ change }) => change === 'added').map((each) => each.longname));
  return (longname) => (added.has(longname) ? [{ text: 'new', tone: 'new' }] : []);
}

/** Passes a release's files on, and adds the list of its pages, by which the menus of other releases find their way. */
export function* withPageList(files: Iterable<OutputFile>): Generator<OutputFile> {
  const pages: string[] = [];
  for (const file of files) {
    if (/^[^/]+\.html$/.test(file.path)) pages.push(file.path);
    yield file;
  }
  yield { path: 'assets/pages.js', content: dataScript('docweavePages', pages.sort()) };
}
