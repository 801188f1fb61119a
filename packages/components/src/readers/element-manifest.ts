// A package's custom-elements.json, which knows what its declaration files have lost.
import type { ComponentList, TypeReader } from '@docweave/doclets';
import { type Diagnostic, readJson } from '@docweave/files';
import type { Sketch } from '../sketch.js';

/** What the manifest says of an attribute, field, event, slot or hook for styles. */
interface Item {
  name?: string;
  description?: string;
  default?: string;
  type?: { text?: string };
  fieldName?: string;
  deprecated?: string | boolean;
}

/** What it says of a class. */
export type ManifestElement = { name?: string; tagName?: string } & Partial<
  Record<'attributes' | 'members' | 'events' | 'slots' | 'cssParts' | 'cssProperties' | 'cssStates', Item[]>
>;

const listOf = <T>(value: T[] | undefined): T[] =>
  Array.isArray(value) ? value.filter((each) => typeof each === 'object' && each !== null) : [];

/** The elements of a manifest, by the names of their classes. */
export function elementsIn(file: string, diagnostics: Diagnostic[]): Map<string, ManifestElement> {
  const problems: Diagnostic[] = [];
  const { modules } = Object(readJson(file, undefined, problems)) as {
    modules?: { declarations?: ManifestElement[] }[];
  };
  diagnostics.push(...problems.map((problem) => ({ ...problem, severity: 'warning' as const })));
  const elements = listOf(modules)
    .flatMap(({ declarations }) => listOf(declarations))
    .filter(({ tagName }) => tagName);
  return new Map(elements.map((element) => [String(element.name), element]));
}

/** Adds what the code has not said. */
export function addManifest(sketch: Sketch, element: ManifestElement, types: TypeReader): void {
  sketch.isGuess = false;
  sketch.component.tag ??= element.tagName;
  const add = (list: ComponentList, name: string, item: Item, more = {}): void => {
    const type = typeof item.type?.text === 'string' ? types.read(item.type.text).param.type : undefined;
    const said = {
      description: item.description || undefined,
      defaultvalue: item.default,
      type,
      deprecated: item.deprecated || undefined,
    };
    sketch.add(list, { ...said, ...more, ...sketch.component[list]?.find((each) => each.name === name), name });
  };
  for (const item of listOf(element.attributes)) {
    const field = listOf(element.members).find(({ name }) => name === item.fieldName);
    if (item.name)
      add(
        'props',
        item.fieldName ?? item.name,
        { ...field, ...item },
        { attribute: item.name, field: item.fieldName, optional: true },
      );
  }
  for (const list of ['events', 'slots', 'cssParts', 'cssProperties', 'cssStates'] as const)
    for (const item of listOf(element[list]))
      if (item.name || list === 'slots') add(list, item.name || 'default', item);
}
