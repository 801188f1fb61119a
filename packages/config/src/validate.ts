import { types } from 'node:util';
import { suggest } from '@docweave/files';
import { type Problem, SORT_STRATEGIES, isObject, toList } from './config.js';
import * as json from './json-shapes.js';

export interface Rule {
  expected: string;
  /** What `accepts` takes, for editors. */
  shape: json.Shape;
  accepts(value: unknown): boolean;
}

export interface Section {
  keys: Record<string, Rule | Section>;
  /** Templates and plugins keep keys of their own here. */
  open: boolean;
}

const isText = (value: unknown): value is string => typeof value === 'string';
const listOf =
  (accepts: (item: unknown) => boolean) =>
  (value: unknown): boolean =>
    Array.isArray(value) && value.every(accepts);
const among =
  (...choices: unknown[]) =>
  (value: unknown): boolean =>
    choices.includes(value);

function compiles(pattern: string): boolean {
  try {
    return Boolean(new RegExp(pattern));
  } catch {
    return false;
  }
}

const FLAG: Rule = { expected: 'true or false', shape: json.BOOLEAN, accepts: among(true, false) };
const TEXT: Rule = { expected: 'a string', shape: json.STRING, accepts: isText };
const PATHS: Rule = {
  expected: 'a list of paths or globs',
  shape: json.oneOrMore(json.STRING),
  accepts: (value) => toList(value).every(isText),
};
const NAMES: Rule = { expected: 'a list of names', shape: json.STRINGS, accepts: listOf(isText) };
const PATTERN: Rule = {
  expected: 'a valid regular expression',
  shape: { type: 'string', format: 'regex' },
  accepts: (value) => types.isRegExp(value) || (isText(value) && compiles(value)),
};
const choice = (expected: string, values: string[]): Rule => ({
  expected,
  shape: { enum: values },
  accepts: among(...values),
});
const SEVERITY = choice('"off", "warn" or "error"', ['off', 'warn', 'error']);
export const CHECKS = [
  'dead-link',
  'unknown-type',
  'param-name',
  'unknown-tag',
  'duplicate-longname',
  'missing-parent',
  'lost-comment',
  'missing-comment',
];
const LEVELS = ['package', 'private', 'protected', 'public', 'undefined', 'all'];
const LEVEL = `(${LEVELS.join('|')})`;
const DICTIONARIES = ['jsdoc', 'closure'];

/** Every key that docweave itself reads. After a change, run `node scripts/write-schema.js`. */
export const SCHEMA: Section = {
  open: true,
  keys: {
    entryPoints: {
      expected: 'a list of paths, or an object with a path for each specifier',
      shape: json.either(PATHS.shape, json.mapOf(json.STRING)),
      accepts: (value) => (isObject(value) ? Object.values(value) : toList(value)).every(isText),
    },
    plugins: {
      expected: 'a list of plugin names or paths',
      shape: json.listOf(json.either(json.STRING, json.OBJECT)),
      accepts: listOf((item) => isText(item) || isObject(item)),
    },
    recurseDepth: {
      expected: 'a whole number of 1 or more',
      shape: { type: 'integer', minimum: 1 },
      accepts: (value) => Number.isInteger(value) && Number(value) >= 1,
    },
    source: { open: false, keys: { include: PATHS, exclude: PATHS, includePattern: PATTERN, excludePattern: PATTERN } },
    checks: {
      open: false,
      keys: Object.fromEntries(CHECKS.map((code) => [code, SEVERITY])),
    },
    diff: { open: false, keys: { accept: NAMES } },
    packages: {
      expected: 'an object with { entryPoints, readme } for each folder',
      shape: json.mapOf(json.objectWith({ entryPoints: json.STRINGS, readme: json.STRING_OR_FALSE })),
      accepts: (value) =>
        isObject(value) &&
        Object.values(value).every(
          (each) => isObject(each) && NAMES.accepts(each.entryPoints ?? []) && isText(each.readme || ''),
        ),
    },
    order: {
      open: false,
      keys: {
        sort: {
          expected: `a list of ${SORT_STRATEGIES.join(', ')}`,
          shape: json.listOf({ enum: SORT_STRATEGIES }),
          accepts: listOf(among(...SORT_STRATEGIES)),
        },
        groups: NAMES,
        categories: NAMES,
        defaultCategory: TEXT,
        categorizeByGroup: FLAG,
      },
    },
    externalLinks: {
      expected: 'an object with the URL of each name, for each dependency',
      shape: json.mapOf(json.mapOf(json.STRING)),
      accepts: (value) =>
        isObject(value) && Object.values(value).every((urls) => isObject(urls) && Object.values(urls).every(isText)),
    },
    typedocAddresses: { expected: 'an object', shape: json.OBJECT, accepts: isObject },
    docs: {
      open: false,
      keys: {
        content: {
          expected: 'a list of { src, title } objects',
          shape: json.listOf(json.objectWith({ title: json.STRING, preprocess: json.STRING }, { src: json.STRING })),
          accepts: listOf(
            (item) => isObject(item) && isText(item.src) && [item.title ?? '', item.preprocess ?? ''].every(isText),
          ),
        },
        preprocess: TEXT,
        resources: { expected: 'a list of paths', shape: json.STRINGS, accepts: listOf(isText) },
        timeout: {
          expected: 'a number of seconds',
          shape: { type: 'number', exclusiveMinimum: 0 },
          accepts: (value) => typeof value === 'number' && value > 0,
        },
      },
    },
    externalDocs: {
      expected: 'an object with a URL, or { url, api }, for each dependency',
      shape: json.mapOf(
        json.either(json.STRING, {
          type: 'object',
          properties: { url: json.STRING, api: json.STRING },
          required: ['url'],
        }),
      ),
      accepts: (value) =>
        isObject(value) &&
        Object.values(value).every(
          (site) =>
            isText(site) || (isObject(site) && isText(site.url) && (site.api === undefined || isText(site.api))),
        ),
    },
    sourceType: choice('"module" or "script"', ['module', 'script']),
    tags: {
      open: false,
      keys: {
        allowUnknownTags: {
          expected: 'true, false or a list of tag names',
          shape: json.either(json.BOOLEAN, json.STRINGS),
          accepts: (value) => FLAG.accepts(value) || listOf(isText)(value),
        },
        dictionaries: {
          expected: 'a list of "jsdoc" and "closure"',
          shape: { ...json.listOf({ enum: DICTIONARIES }), minItems: 1 },
          accepts: (value) => listOf(among(...DICTIONARIES))(value) && toList(value).length > 0,
        },
      },
    },
    templates: { open: true, keys: { cleverLinks: FLAG, monospaceLinks: FLAG } },
    opts: {
      open: true,
      keys: {
        access: {
          expected: `one or more of ${LEVELS.join(', ')}`,
          shape: json.oneOrMore(json.either({ enum: LEVELS }, { type: 'string', pattern: `^${LEVEL}(,${LEVEL})+$` })),
          accepts: (value) => toList(value).every((item) => isText(item) && item.split(',').every(among(...LEVELS))),
        },
        show: {
          open: false,
          keys: { internal: FLAG, private: FLAG, protected: FLAG, undocumented: FLAG, external: FLAG, except: NAMES },
        },
        'more-tutorials': NAMES,
        cache: {
          expected: 'true, false or a folder',
          shape: json.either(json.BOOLEAN, json.STRING),
          accepts: (value) => FLAG.accepts(value) || isText(value),
        },
        coverage: {
          expected: 'true, false or a percentage',
          shape: json.either(json.BOOLEAN, { type: 'number', minimum: 0, maximum: 100 }),
          accepts: (value) => FLAG.accepts(value) || (typeof value === 'number' && value >= 0 && value <= 100),
        },
        query: {
          expected: 'a query string or an object',
          shape: json.either(json.STRING, json.OBJECT),
          accepts: (value) => isText(value) || isObject(value),
        },
        // A template that prints its result has no destination.
        destination: {
          expected: 'a path',
          shape: json.STRING_OR_FALSE,
          accepts: (value) => isText(value) || value === false,
        },
        ...Object.fromEntries(
          ['encoding', 'into', 'logfile', 'package', 'readme', 'template', 'tsconfig', 'tutorials'].map((key) => [
            key,
            TEXT,
          ]),
        ),
        ...Object.fromEntries(
          [
            'allfunctions',
            'nocode',
            'multiples',
            'quiet',
            'securemodules',
            'unique',
            'check',
            'test-examples',
            'debug',
            'explain',
            'infer',
            'keep-versions',
            'lint',
            'modules',
            'pedantic',
            'private',
            'recurse',
            'verbose',
          ].map((key) => [key, FLAG]),
        ),
      },
    },
  },
};

function show(value: unknown): string {
  const text = typeof value === 'function' ? 'a function' : (JSON.stringify(value) ?? String(value));
  return text.length > 60 ? `${text.slice(0, 60)}…` : text;
}

function unknownKey(section: Section, key: string, prefix: string): Problem[] {
  const near = suggest(key, Object.keys(section.keys));
  const home = Object.entries(SCHEMA.keys).find(([, inner]) => 'keys' in inner && Object.hasOwn(inner.keys, key))?.[0];
  const meant = near ? prefix + near : home && !prefix ? `${home}.${key}` : undefined;
  if (section.open && !meant) return [];
  const hint = meant ? `Did you mean "${meant}"?` : `The keys here are ${Object.keys(section.keys).join(', ')}.`;
  return [
    { code: 'unknown-option', severity: 'warning', message: `"${prefix}${key}" is not an option of docweave.`, hint },
  ];
}

/** Everything wrong with a written configuration. A key set to null counts as not set. */
export function validate(written: unknown, section: Section = SCHEMA, prefix = ''): Problem[] {
  const wrong = (key: string, expected: string, value: unknown): Problem[] => [
    {
      code: 'invalid-option',
      severity: 'error',
      message: `${key} must be ${expected}, but it is ${show(value)}.`,
      hint: 'Correct it, or remove it to use the default.',
    },
  ];
  if (!isObject(written)) return wrong(prefix ? `"${prefix.slice(0, -1)}"` : 'The configuration', 'an object', written);
  return Object.entries(written).flatMap(([key, value]) => {
    const rule = Object.hasOwn(section.keys, key) ? section.keys[key] : undefined;
    if (!rule) return unknownKey(section, key, prefix);
    if (value === undefined || value === null) return [];
    if ('keys' in rule) return validate(value, rule, `${prefix}${key}.`);
    return rule.accepts(value) ? [] : wrong(`"${prefix}${key}"`, rule.expected, value);
  });
}
