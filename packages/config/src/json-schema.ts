import {
  BOOLEAN,
  OBJECT,
  STRING,
  type Shape,
  either,
  mapValues,
  objectWith,
  oneOrMore,
  orNull,
} from './json-shapes.js';
import { SCHEMA, type Section } from './validate.js';

const OPTION_SHAPES = {
  string: STRING,
  boolean: BOOLEAN,
  number: { type: 'number' },
  object: OBJECT,
  'string[]': oneOrMore(STRING),
} as const satisfies Record<string, Shape>;

/** What other packages define of the configuration. */
export interface Definitions {
  templates: readonly { name: string; options?: Readonly<Record<string, keyof typeof OPTION_SHAPES>> }[];
  flags: readonly { name: string; help: string }[];
}

function templateKeys(templates: Definitions['templates']): Record<string, Shape> {
  const keys: Record<string, Shape> = {};
  for (const { name, options } of templates) {
    if (!options) continue;
    const shapes = mapValues(options, (type) => OPTION_SHAPES[type]);
    keys[name] = { description: `The options of the ${name} template.`, ...orNull(objectWith(shapes)) };
    // Directly under `templates` a key may be meant for another template, so its type is offered but not demanded.
    for (const [key, shape] of Object.entries(shapes)) keys[key] ??= either(shape, {});
  }
  return keys;
}

/** The JSON Schema of a configuration file, from the rules that `validate` applies. */
export function jsonSchemaOf({ templates, flags }: Definitions): Shape {
  const help = new Map(flags.map((flag) => [`opts.${flag.name}`, `${flag.help}. `]));
  const furtherKeys = new Map([
    ['', { $schema: STRING }],
    ['templates.', templateKeys(templates)],
  ]);
  const shapeOf = ({ keys, open }: Section, prefix: string): Shape => ({
    type: 'object',
    properties: {
      ...furtherKeys.get(prefix),
      ...mapValues(keys, (rule, key) =>
        'keys' in rule
          ? orNull(shapeOf(rule, `${prefix}${key}.`))
          : { description: `${help.get(prefix + key) ?? ''}Takes ${rule.expected}.`, ...orNull(rule.shape) },
      ),
    },
    additionalProperties: open,
  });
  return {
    $schema: 'http://json-schema.org/draft-07/schema#',
    title: 'Configuration of docweave',
    ...shapeOf(SCHEMA, ''),
  };
}
