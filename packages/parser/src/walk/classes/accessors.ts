import { type Doclet, type FileHooks, isWithheld, type Param } from '@docweave/doclets';

/** The type of the value that a getter gives or a setter takes. */
function valueOf({ accessor, returns, params }: Doclet): Param | undefined {
  return accessor === 'get' ? returns?.[0] : params?.[0];
}

/** The two types of an accessor whose setter takes another than its getter gives. */
function unequalTypes(getter: Doclet, setter: Doclet): Pick<Doclet, 'setterType' | 'type'> | undefined {
  const [type, setterType] = [getter.returns?.[0]?.type, setter.params?.[0]?.type];
  return type && setterType && JSON.stringify(type) !== JSON.stringify(setterType) ? { type, setterType } : undefined;
}

/** The half of an accessor that users get, where the other is withheld from them. */
function shownHalf(one: Doclet, other: Doclet): Doclet | undefined {
  if (isWithheld(one) === isWithheld(other)) return undefined;
  const [shown, withheld] = isWithheld(one) ? [other, one] : [one, other];
  // A comment on one half alone speaks for both. A `private` in the code does not.
  return shown.undocumented && !withheld.undocumented ? undefined : shown;
}

/** Joins the getters and setters of one object or class into a member each. */
export class Accessors {
  readonly #byLongname = new Map<string, Doclet>();

  constructor(readonly hooks: FileHooks | undefined) {}

  /** Takes one half of an accessor. Says whether it is a new member, rather than merged into its other half. */
  admit(doclet: Doclet, half: 'get' | 'set'): boolean {
    doclet.accessor = half;
    const { type, nullable } = valueOf(doclet) ?? {};
    if (type && !doclet.type) Object.assign(doclet, { type }, nullable !== undefined && { nullable });

    const other = this.#byLongname.get(doclet.longname);
    if (!other) {
      this.#byLongname.set(doclet.longname, doclet);
      return true;
    }
    const shown = shownHalf(doclet, other);
    if (shown && !shown.undocumented) return true;
    if (shown === doclet) Object.assign(other, doclet, { access: doclet.access, params: doclet.params });
    if (shown) return false;
    // Plugins have seen the other half, and must see this one's text too before the two are joined.
    if (this.hooks?.doclet?.(doclet) === false) return false;
    const unequal = half === 'get' ? unequalTypes(doclet, other) : unequalTypes(other, doclet);
    const texts = new Set([other.description, doclet.description].filter(Boolean));
    const examples = [...(other.examples ?? []), ...(doclet.examples ?? [])];
    const params = other.params?.length ? other.params : doclet.params;
    if (doclet.undocumented) {
      if (doclet.type) other.type ??= doclet.type;
    } else {
      Object.assign(other, other.undocumented ? { ...other, ...doclet } : { ...doclet, ...other }, { params });
      delete other.undocumented;
    }
    if (texts.size) other.description = [...texts].join('\n\n');
    if (examples.length) other.examples = examples;
    Object.assign(other, unequal, { accessor: 'both' });
    return false;
  }
}
