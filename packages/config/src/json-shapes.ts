/** A part of a JSON Schema, in draft 7, which editors support best. */
export type Shape = Readonly<Record<string, unknown>>;

export const BOOLEAN: Shape = { type: 'boolean' };
export const STRING: Shape = { type: 'string' };
export const OBJECT: Shape = { type: 'object' };

export const either = (...shapes: Shape[]): Shape => ({ anyOf: shapes });
export const listOf = (items: Shape): Shape => ({ type: 'array', items });
export const oneOrMore = (item: Shape): Shape => either(item, listOf(item));
export const mapOf = (values: Shape): Shape => ({ type: 'object', additionalProperties: values });

export const STRINGS: Shape = listOf(STRING);
export const STRING_OR_FALSE: Shape = either(STRING, { const: false });

/** A key set to null counts as not set. */
export function orNull(shape: Shape): Shape {
  if (typeof shape.type === 'string') return { ...shape, type: [shape.type, 'null'] };
  return either(...(Array.isArray(shape.anyOf) ? (shape.anyOf as Shape[]) : [shape]), { type: 'null' });
}

export const mapValues = <T>(
  record: Readonly<Record<string, T>>,
  shapeOf: (value: T, key: string) => Shape,
): Record<string, Shape> =>
  Object.fromEntries(Object.entries(record).map(([key, value]) => [key, shapeOf(value, key)]));

export const objectWith = (optional: Record<string, Shape>, required?: Record<string, Shape>): Shape => ({
  type: 'object',
  properties: { ...required, ...mapValues(optional, orNull) },
  ...(required && { required: Object.keys(required) }),
});
