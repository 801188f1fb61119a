import { redirectPage } from '@docweave/template-engine';
import { Writer, type WriterSettings } from '../write/writer.js';
import { isPrerelease, releasesIn } from './releases.js';

/**
 * Writes the two files that all releases share: the list that their menus read, and the front page. They are a build of
 * their own in the ledger, and one that removes nothing.
 * @param settings - Its destination is the folder that holds the releases.
 * @returns The paths that were written.
 */
export function writeSharedFiles(settings: Omit<WriterSettings, 'template' | 'named' | 'configFile'>): string[] {
  const versions = releasesIn(settings.destination);
  const latest = versions.find((version) => !isPrerelease(version));
  const front = latest ?? versions[0];
  if (!front) return [];
  const writer = new Writer({ ...settings, template: 'versions', named: [], configFile: undefined });
  try {
    const list = JSON.stringify({ formatVersion: 1, latest, versions });
    writer.write({ path: 'versions.js', content: `window.docweaveVersions = ${list};\n` });
    writer.write({ path: 'index.html', content: redirectPage(`${encodeURIComponent(front)}/index.html`) });
  } finally {
    writer.finish();
  }
  return [...writer.written];
}
