import type { Doclet } from '@docweave/doclets';

/** What to call a symbol. A module's default export goes by its name in the code. */
export function displayName({ name, localName, variation }: Doclet): string {
  const bare = localName ?? (name.includes(':') ? name.replace(/^(module:)?(event:)?/, '') : name);
  return variation ? `${bare}(${variation})` : bare;
}
