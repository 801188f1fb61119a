import querystring from 'node:querystring';
import type { Opts } from '@docweave/config';
import { type Diagnostic, suggest } from '@docweave/files';
import type { OptionSchema, OptionType, OptionsOf, TemplateDefinition } from '@docweave/template-engine';
import type { Settings } from '../settings.js';

const TYPES: Readonly<Record<OptionType, { expected: string; accepts(value: unknown): boolean }>> = {
  string: { expected: 'a string', accepts: (value) => typeof value === 'string' },
  boolean: { expected: 'true or false', accepts: (value) => typeof value === 'boolean' },
  number: { expected: 'a number', accepts: (value) => typeof value === 'number' },
  object: { expected: 'an object', accepts: (value) => typeof value === 'object' && !Array.isArray(value) },
  'string[]': {
    expected: 'a list of strings',
    accepts: (value) => Array.isArray(value) && value.every((item) => typeof item === 'string'),
  },
};

function cast(value: unknown): unknown {
  if (value === 'true' || value === 'false') return value === 'true';
  return Array.isArray(value) ? value.map(cast) : String(Number(value)) === value ? Number(value) : value;
}

/** The values of `-q`, with booleans and numbers as such. */
export function queryOf({ query = {} }: Opts): Record<string, unknown> {
  return typeof query === 'string'
    ? Object.fromEntries(Object.entries(querystring.parse(query)).map(([key, value]) => [key, cast(value)]))
    : query;
}

/** Gathers and checks the options that a template declares. A wrong one is reported and left out. */
export function templateOptions(
  { name, options: schema = {} }: TemplateDefinition,
  { config, configFile }: Settings,
  diagnostics: Diagnostic[],
): OptionsOf<OptionSchema> {
  const own = Object(config.templates[name] ?? {}) as Record<string, unknown>;
  const query = queryOf(config.opts);
  const written = [
    ...Object.keys(own).map((key) => ({ key, where: `"templates.${name}.${key}"`, file: configFile })),
    ...Object.keys(query).map((key) => ({ key, where: `-q ${key}`, file: undefined })),
  ];
  // A key that is like no option may be meant for a plugin or a view.
  for (const { key, where, file } of written) {
    const near = !Object.hasOwn(schema, key) && suggest(key, Object.keys(schema));
    if (near)
      diagnostics.push({
        code: 'unknown-option',
        severity: 'warning',
        message: `${where} is not an option of the template.`,
        hint: `Did you mean "${near}"?`,
        file,
      });
  }

  const checked = Object.entries(schema).flatMap(([key, type]) => {
    const queried = type === 'string' && key in query ? String(query[key]) : query[key];
    const [where, given] =
      (
        [
          [`-q ${key}`, queried],
          [`"templates.${name}.${key}"`, own[key]],
          [`"templates.${key}"`, config.templates[key]],
        ] as const
      ).find(([, each]) => each !== undefined && each !== null) ?? [];
    const value = type === 'string[]' && typeof given === 'string' ? [given] : given;
    if (!where || TYPES[type].accepts(value)) return where ? [[key, value]] : [];
    // Directly under `templates`, the key may be meant for another template.
    const severity = where === `"templates.${key}"` ? 'warning' : 'error';
    diagnostics.push({
      code: 'invalid-option',
      severity,
      message: `${where} must be ${TYPES[type].expected}, but it is ${JSON.stringify(value)}.`,
      hint: 'Correct it, or remove it to use the default.',
      file: configFile,
    });
    return [];
  });
  return Object.fromEntries(checked) as OptionsOf<OptionSchema>;
}
