/** A TSDoc or TypeDoc declaration reference, in our terms. */
export interface DeclarationReference {
  /** The package or module before `#` or `!`. */
  source?: string;
  namepath: string;
  /** What picks one of several declarations: a kind, an overload's number or a label. */
  selector?: string;
}

const SEPARATORS: Readonly<Record<string, string>> = { instance: '#', static: '.' };

function withoutSelectors(text: string, source?: string): DeclarationReference {
  let selector: string | undefined;
  const namepath = text
    .replace(/([.#~]?)\(([^():]*):(\w+)\)/g, (whole, separator: string, name: string, picked: string, at: number) => {
      if (at + whole.length === text.length) selector = picked;
      return name && (separator && (SEPARATORS[picked] ?? separator)) + name;
    })
    .replace(/:(\w*)(?:\((\d+)\))?$/, (_, meaning: string, number: string | undefined) => {
      // TypeDoc counts overloads from 0, and TSDoc from 1.
      const place = number ?? (/^\d+$/.test(meaning) ? meaning : undefined);
      selector = place === undefined ? meaning : String(Number(place) + 1);
      return '';
    })
    .replace(/[.#]constructor$/, () => {
      selector = 'constructor';
      return '';
    });
  return { source, namepath, selector };
}

/**
 * The ways to read `pkg#Kiln.(fire:instance)`, `pkg!Kiln.fire:LABEL` and the like. There may be two, since `a#b` is
 * a member of `a` or an export of the package `a`.
 */
export function readReference(written: string): DeclarationReference[] {
  if (/^(?:module|external|event):/.test(written)) return [];
  const [, quoted, inside] = /^"([^"]+)"(?:\.(.+))?$/.exec(written) ?? [];
  if (quoted) return [withoutSelectors(inside ?? '', quoted)];
  const [, source, mark, rest = ''] = /^"?([@\w./-]*)"?([#!])(.*)$/.exec(written) ?? [];
  if (mark === '!') return [withoutSelectors(rest, source || undefined)];
  return [withoutSelectors(written), ...(source ? [withoutSelectors(rest, source)] : [])];
}
