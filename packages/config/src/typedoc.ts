import fs from 'node:fs';
import path from 'node:path';
import { type Config, type Problem, isObject, toList } from './config.js';

const CARRIED = [
  '$schema',
  'entryPoints',
  'entryPointStrategy',
  'name',
  'readme',
  'out',
  'html',
  'exclude',
  'hostedBaseUrl',
  'excludeTags',
];

/** TypeDoc's configuration file in a folder, if it has one. */
export const discoverTypedocConfig = (folder: string): string | undefined =>
  ['typedoc.json', 'typedoc.jsonc'].map((name) => path.join(folder, name)).find((file) => fs.existsSync(file));

const text = (value: unknown): string | undefined => (typeof value === 'string' && value ? value : undefined);

/** Takes over what TypeDoc's options say of inputs and output, and names the others. */
export function fromTypedoc(written: unknown, file: string, problems: Problem[]): unknown {
  if (!isObject(written)) return written;
  const { entryPoints, name, readme, out, html, exclude, hostedBaseUrl, excludeTags } = written;
  const dropped = Object.keys(written).filter((key) => !CARRIED.includes(key));
  if (dropped.length)
    problems.push({
      code: 'typedoc-options',
      severity: 'warning',
      message: `These options of TypeDoc were not carried over: ${dropped.join(', ')}.`,
      hint: 'A docweave.config.json takes the place of this file; see docs/migrating-from-typedoc.md.',
      file,
    });
  const config: Config = {
    entryPoints: toList(entryPoints).length ? (entryPoints as string[]) : undefined,
    source: { exclude: toList(exclude) as string[] },
    opts: { destination: text(html ?? out), readme: readme === 'none' ? '' : text(readme) },
    templates: { title: text(name), baseUrl: text(hostedBaseUrl), hiddenTags: excludeTags },
  };
  return config;
}
