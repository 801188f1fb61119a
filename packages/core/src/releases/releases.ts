import fs from 'node:fs';
import path from 'node:path';
import type { Inputs } from '@docweave/config';
import type { TemplateDefinition } from '@docweave/template-engine';
import semver from 'semver';
import { Failure } from '../failure.js';
import { isFinished } from './release-folder.js';

/** semver forgives spaces and a leading `=`, which do not belong in a folder's name. */
const isVersion = (text: string): boolean => /^v?\d\S*$/.test(text) && semver.valid(text) !== null;

export const isPrerelease = (version: string): boolean => semver.prerelease(version) !== null;

/** The version that names this build's folder. Ends the run where releases cannot be kept apart. */
export function versionToKeep(template: TemplateDefinition, { package: manifest }: Pick<Inputs, 'package'>): string {
  if (!template.versioned) {
    throw new Failure({
      code: 'invalid-option',
      message: `The template ${template.name} cannot keep releases side by side, as --keep-versions asks.`,
      hint: 'Use the default template, or give each release a destination of its own with -d.',
    });
  }
  const version = manifest?.fields.version;
  if (typeof version === 'string' && isVersion(version)) return version;
  const cause = !manifest
    ? 'this build reads no package.json'
    : version === undefined
      ? 'this package.json has no "version"'
      : `${JSON.stringify(version)} is not a semantic version`;
  throw new Failure({
    code: 'no-version',
    message: `--keep-versions names a folder after the package's version, but ${cause}.`,
    hint: manifest ? 'Set "version" to one such as "1.0.0".' : 'Name one with -P package.json.',
    file: manifest?.path,
  });
}

/** The versions that have a site in a folder, newest first. The folders are the only record, so none can be out of date. */
export function releasesIn(root: string): string[] {
  const names = fs.statSync(root, { throwIfNoEntry: false })?.isDirectory() ? fs.readdirSync(root) : [];
  return names
    .filter((name) => isVersion(name) && isFinished(path.join(root, name)))
    .sort((a, b) => semver.compareBuild(b, a));
}

/** The releases that a version may be compared with, best first. Few users come from a prerelease, so those are last. */
export function releasesBefore(version: string, root: string): string[] {
  const earlier = releasesIn(root).filter((other) => semver.lt(other, version));
  return [...earlier.filter((other) => !isPrerelease(other)), ...earlier.filter(isPrerelease)];
}
