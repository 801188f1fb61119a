import type { Doclet } from '@docweave/doclets';

const FORMAT_VERSION = 1;
const PACKAGE_FIELDS = [
  'author',
  'bugs',
  'contributors',
  'dependencies',
  'description',
  'devDependencies',
  'engines',
  'homepage',
  'keywords',
  'main',
  'repository',
  'version',
];

/** The doclet that stands for the whole run, as JSDoc has one. */
export function packageDoclet(fields: Record<string, unknown>, files: string[]): Doclet {
  const licenses = [fields.license && { type: fields.license }, fields.licenses].flat().filter(Boolean);
  const copied = Object.entries(fields).filter(([key]) => key === 'name' || PACKAGE_FIELDS.includes(key));
  const described = { ...Object.fromEntries(copied), ...(licenses.length > 0 && { licenses }) };
  return {
    kind: 'package',
    ...described,
    longname: `package:${String(fields.name)}`,
    files,
    formatVersion: FORMAT_VERSION,
  } as Doclet;
}
