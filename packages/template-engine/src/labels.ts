import fs from 'node:fs';
import path from 'node:path';
import type { Diagnostic } from '@docweave/doclets';

/** Gives a label in the site's language, by its English text. Each `{name}` in it takes a value. */
export type Translate = (label: string, values?: Readonly<Record<string, string | number>>) => string;

/** The options that choose a language. */
export interface LabelOptions {
  /** Such as `de` or `zh-CN`. Default: `en`. */
  lang?: string;
  /** A JSON file of labels, which go before the language's own. */
  labels?: string;
}

const LANGUAGES = ['en', 'de', 'fr', 'ja', 'ko', 'zh'];

function labelsIn(file: string | URL): [string, string][] {
  const written = JSON.parse(fs.readFileSync(file, 'utf8').replace(/^\uFEFF/, '')) as object;
  return Object.entries(written).filter((pair): pair is [string, string] => typeof pair[1] === 'string');
}

/** The labels of a site. One that a file lacks stays English. */
export function createLabels(
  { lang = 'en', labels }: LabelOptions,
  cwd: string,
  report: (diagnostic: Diagnostic) => void,
): Translate {
  const [written = ''] = lang.toLowerCase().split(/[-_]/);
  const language = written === 'jp' ? 'ja' : written;
  const isShipped = LANGUAGES.includes(language);
  const texts = new Map(
    isShipped && language !== 'en' ? labelsIn(new URL(`../labels/${language}.json`, import.meta.url)) : [],
  );
  const hint = 'Translate labels/en.json of @docweave/template-engine, and name your copy in the option "labels".';
  if (!isShipped && !labels)
    report({
      code: 'missing-labels',
      severity: 'warning',
      message: `The labels stay English, since there are none for "${lang}".`,
      hint,
    });
  const file = labels && path.resolve(cwd, labels);
  try {
    for (const [label, text] of file ? labelsIn(file) : []) texts.set(label, text);
  } catch (error) {
    report({
      code: 'missing-labels',
      severity: 'error',
      message: `Cannot read the labels: ${(error as Error).message}`,
      hint,
      file,
    });
  }
  return (label, values) => {
    // A heading such as `Methods: Firing` starts with a label.
    const text = texts.get(label) ?? label.replace(/^[^:]+(?=: )/, (start) => texts.get(start) ?? start);
    return values ? text.replace(/\{(\w+)\}/g, (whole, name: string) => String(values[name] ?? whole)) : text;
  };
}
