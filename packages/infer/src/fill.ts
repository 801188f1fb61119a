import type { Doclet, Param, ParsedFile } from '@docweave/doclets';
import { asFunction } from './as-function.js';
import type { Doubt } from './doubt.js';
import { gapsIn, lacksType } from './gaps.js';
import { type Resolve, createImporter } from './import-types.js';
import { createMatcher } from './match.js';
import { type Readers, readSignature, readType } from './read-type.js';
import { type Call, type Shape, shapesOf } from './shapes.js';

/** What the filling of all files shares. */
export interface Filling extends Readers {
  doubt: Doubt;
  resolve: Resolve;
  textOf(file: ParsedFile): string;
}

type Read = (text: string | undefined) => Param | undefined;

function filledParams(params: Param[], call: Call, read: Read): Param[] {
  const outer = params.filter(({ name }) => !name?.includes('.'));
  return params.map((param) => {
    if (param.type || !outer.includes(param)) return param;
    const placed = outer.length === call.params.length ? call.params[outer.indexOf(param)] : undefined;
    const typed = read((call.params.find(({ name }) => name === param.name) ?? placed)?.type);
    return typed ? { ...param, type: typed.type } : param;
  });
}

/** The fields that a doclet gains. Lists are new ones, since the old may be kept for the next build. */
function additions(doclet: Doclet, shape: Shape, hasMembers: boolean, read: Read): Partial<Doclet> {
  const added: Partial<Doclet> = {};
  const call = shape.calls.length === 1 ? shape.calls[0] : undefined;
  const params = call && doclet.params && filledParams(doclet.params, call, read);
  if (params?.some((param, i) => param !== doclet.params?.[i])) added.params = params;
  if (!lacksType(doclet)) return added;

  const isFunction = doclet.kind === 'function';
  // The comment of a constant may describe it as the function that it holds.
  const isCalled = isFunction || Boolean(doclet.params?.length || doclet.returns?.length);
  const [described, ...others] = doclet.returns ?? [];
  const result = isCalled ? read(call?.returns) : undefined;
  if (result) added.returns = [{ ...result, ...described, type: result.type }, ...others];
  const value = isFunction && call ? undefined : read(shape.type);
  // Members that are symbols, or that tags list, are not to be shown twice.
  return { ...added, ...(value && (hasMembers || doclet.properties ? { type: value.type } : value)) };
}

/** Gives the doclets of a file the types that they lack, from the text of its declarations. */
export function fillFile(file: ParsedFile, declarations: string, filling: Filling): void {
  const { doubt, resolve, textOf } = filling;
  const shapeOf = createMatcher(file, shapesOf(declarations));
  const withImports = createImporter(file, textOf(file), resolve);
  const owners = new Set(file.doclets.map(({ memberof, scope }) => `${scope} ${memberof}`));
  for (const doclet of gapsIn(file)) {
    const shape = shapeOf(doclet);
    // To the compiler, a constructor function is one that returns nothing.
    if (!shape || (shape.calls[0]?.returns === 'void' && owners.has(`instance ${doclet.longname}`))) continue;
    const spelled = (text: string | undefined): string | undefined => {
      const believed = text && doubt.believed(text, doclet, file);
      return believed && withImports(believed);
    };
    const read: Read = (text) => {
      const type = spelled(text);
      return type ? readType(type, filling) : undefined;
    };
    const signature = doclet.kind === 'constant' && lacksType(doclet) && spelled(shape.signature);
    const call = signature && readSignature(signature, filling);
    const added =
      (call && asFunction(doclet, call)) || additions(doclet, shape, owners.has(`static ${doclet.longname}`), read);
    if (Object.keys(added).length === 0) continue;
    // A constant that renames or binds a function is better shown by that function, which has the comments.
    if (doclet.valueFrom && !doclet.valueFrom.typeArguments) doclet.inferredValue = added;
    else Object.assign(doclet, added, { inferred: true });
  }
}
