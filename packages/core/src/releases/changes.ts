import fs from 'node:fs';
import path from 'node:path';
import type { ApiChange } from '@docweave/diff';
import type { Api, Diagnostic } from '@docweave/doclets';
import { type Project, type Release, type ReleaseChange, apiOf } from '@docweave/template-engine';
import { readApi } from '../api/read-api.js';
import { releasesBefore } from './releases.js';

/** Makes the function that finds a removed symbol's page in the earlier release. A change gives only its place. */
function createFormerUrls({ symbols }: Api, since: string): (change: ApiChange) => string | undefined {
  const keyOf = (name: string, file?: string, line?: number): string => `${name.split(/[.#~]/).at(-1)} ${file}:${line}`;
  const urls = new Map(symbols.map(({ name, file, line, url }) => [keyOf(name, file, line), file && url]));
  return ({ change, name, file, line }) => {
    const url = change === 'removed' && urls.get(keyOf(name, file, line));
    return url ? `../${encodeURIComponent(since)}/${url}` : undefined;
  };
}

async function changesSince(since: string, old: Api, current: Api, cwd: string): Promise<ReleaseChange[]> {
  const { compareApis } = await import('@docweave/diff');
  const formerUrlOf = createFormerUrls(old, since);
  const hasSeveral = current.packages.flatMap(({ entryPoints }) => entryPoints).length > 1;
  return compareApis(old, current, { cwd }).changes.flatMap((each) => {
    const { name, change, bump, longname, entryPoint, reason } = each;
    if (bump === 'none') return [];
    // "It was added" says no more than the kind of change does.
    const message = reason.startsWith(`It was ${change}.`) ? undefined : reason;
    const shown = { message, before: each.old, after: each.new, formerUrl: formerUrlOf(each) };
    return { name, change, bump, longname, entryPoint: hasSeveral ? entryPoint : undefined, ...shown };
  });
}

/**
 * What a template is told of the release that it writes: its version, and how it differs from the one before.
 * @param folder - The release's own, which lies beside the others.
 */
export async function describeRelease(
  project: Project,
  { version, folder, cwd }: { version: string; folder: string; cwd: string },
  diagnostics: Diagnostic[],
): Promise<Release> {
  const root = path.dirname(folder);
  const fileOf = (release: string): string => path.join(root, release, 'api.json');
  const since = releasesBefore(version, root).find((release) => fs.existsSync(fileOf(release)));
  if (!since) return { version };
  const withoutChanges = (cause: string, hint = `Build ${since} again, or delete the file.`): Release => {
    const message = `There is no "What changed" page, because the api.json of ${since} ${cause}.`;
    diagnostics.push({ code: 'invalid-api', severity: 'warning', message, hint, file: fileOf(since) });
    return { version };
  };
  const reading = readApi(fileOf(since));
  if (!('api' in reading)) return withoutChanges(reading.cause, reading.isLater && 'Update docweave.');
  try {
    return { version, changes: { since, list: await changesSince(since, reading.api, apiOf(project, cwd), cwd) } };
  } catch (error) {
    // Reading checks only the outline of the file, and damage deeper in must not cost the new release its site.
    return withoutChanges(`cannot be compared: ${(error as Error).message}`);
  }
}
