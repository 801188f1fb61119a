// Defaults that lie in the project's constants, which readers may not see.
import type { Doclet, DocletIndex } from '@docweave/doclets';
import type { Sketch } from './sketch.js';

const CONSTANT_NAME = /^[A-Z][A-Z\d_]+$/;

function literalOf(doclet: Doclet | undefined): string | undefined {
  const { type, value } = doclet?.meta?.code ?? {};
  return type === 'Literal' && value !== undefined ? JSON.stringify(value) : undefined;
}

/** Gives props the values of the constants that they name, and those of an imported object of defaults. */
export function spellOutDefaults({ component, defaultsFrom, doclets: [from] }: Sketch, index: DocletIndex): void {
  const find = (name: string): Doclet | undefined => index.get(index.resolve(name, from) ?? '');
  for (const prop of component.props ?? []) {
    const written = String(prop.defaultvalue);
    const constant = CONSTANT_NAME.test(written) ? find(written) : undefined;
    const holder = constant?.kind === 'constant' ? constant : defaultsFrom && find(`${defaultsFrom}.${prop.name}`);
    const defaultvalue = literalOf(holder || undefined);
    if (defaultvalue !== undefined) Object.assign(prop, { defaultvalue, optional: true });
  }
}
