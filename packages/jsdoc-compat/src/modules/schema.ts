type Schema = Record<string, unknown>;

const TEXT = { type: 'string' };
const FLAG = { type: 'boolean' };
const ANY = {};

const listOf = (items: Schema): Schema => ({ type: 'array', items });
const objectOf = (properties: Schema): Schema => ({ type: 'object', properties });
const each = (names: string, schema: Schema): Schema =>
  Object.fromEntries(names.split(/\s+/).map((name) => [name, schema]));

/** Makes `jsdoc/schema`: JSON Schemas of doclets. They allow further fields, since docweave's doclets have some. */
export function createSchemas(): Record<string, Schema> {
  const META_SCHEMA = objectOf({
    ...each('filename path', TEXT),
    ...each('lineno columnno', { type: 'number' }),
    range: listOf({ type: 'number' }),
    code: objectOf({ ...each('id type', TEXT), ...each('name value', ANY), paramnames: listOf(TEXT) }),
  });
  const TYPE_PROPERTY_SCHEMA = objectOf({ names: listOf(TEXT) });
  const value = {
    ...each('name description', TEXT),
    ...each('optional nullable variable', FLAG),
    type: TYPE_PROPERTY_SCHEMA,
    defaultvalue: ANY,
  };
  const PARAM_SCHEMA = objectOf(value);
  const DOCLET_SCHEMA = objectOf({
    ...value,
    ...each(
      `access alias classdesc comment copyright defaultvaluetype inheritdoc inherits kind license longname memberof
      overrides scope since summary this variation version`,
      TEXT,
    ),
    ...each(
      `async forceMemberof generator hideconstructor ignore inherited isEnum mixed override preserveName readonly
      undocumented virtual`,
      FLAG,
    ),
    ...each('augments author examples fires implements listens mixes requires see todo tutorials', listOf(TEXT)),
    ...each('exceptions modifies params properties returns yields', listOf(PARAM_SCHEMA)),
    borrowed: listOf(objectOf(each('from as', TEXT))),
    deprecated: { type: ['string', 'boolean'] },
    meta: META_SCHEMA,
    tags: listOf(objectOf({ ...each('originalTitle title text', TEXT), value: ANY })),
  });
  const PACKAGE_SCHEMA = objectOf({ ...each('kind longname name version', TEXT), files: listOf(TEXT) });
  return {
    BUGS_SCHEMA: objectOf(each('email url', TEXT)),
    CONTACT_INFO_SCHEMA: objectOf(each('email name url', TEXT)),
    DOCLET_SCHEMA,
    DOCLETS_SCHEMA: listOf({ anyOf: [DOCLET_SCHEMA, PACKAGE_SCHEMA] }),
    ENUM_PROPERTY_SCHEMA: DOCLET_SCHEMA,
    META_SCHEMA,
    PACKAGE_SCHEMA,
    PARAM_SCHEMA,
    TYPE_PROPERTY_SCHEMA,
  };
}
