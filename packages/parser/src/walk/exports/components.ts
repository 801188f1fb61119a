// A Vue or Svelte file exports its component without saying so. Its inputs become the properties of that export.
import path from 'node:path';
import type { Property } from '@docweave/doclets';
import type { CallExpression, Node } from '@oxc-project/types';
import { pathOf, unwrap } from '../../code/expressions.js';
import { codeParam } from '../../code/params.js';
import { briefSource } from '../../code/values.js';
import type { Component } from '../../source/component.js';
import { commentedIn } from '../values/argument-comments.js';
import { declare } from '../declare.js';
import type { FileReader } from '../file-reader.js';
import { singleExport } from '../naming/placement.js';
import { structureOf } from '../types/structure.js';
import { readInType } from '../types/type-members.js';

const MACROS = new Map([
  ['$props', 'props'],
  ['defineProps', 'props'],
  ['defineEmits', 'emits'],
  ['defineSlots', 'slots'],
  ['defineExpose', 'exposes'],
]);

const isWithin = ({ start }: Node, [from, to]: Component['instance'] = [0, 0]): boolean => start >= from && start < to;

/** Whether a statement is Svelte's `export let size`, which declares an input and exports nothing. */
export const declaresInputs = (node: Node, { instance }: Component): boolean =>
  node.type === 'ExportNamedDeclaration' && node.exportKind !== 'type' && isWithin(node, instance);

const typed = (reader: FileReader, type: Node | undefined): Property =>
  type ? { type: reader.typeOf(type), ...structureOf(reader, type, true) } : {};

function exportedInputs(reader: FileReader, statement: Node): Property[] {
  const declaration = statement.type === 'ExportNamedDeclaration' ? statement.declaration : undefined;
  const said = readInType(reader, reader.comments.claim(statement.start));
  if (declaration?.type === 'FunctionDeclaration') return [{ ...said, name: `${declaration.id?.name}()` }];
  return (declaration?.type === 'VariableDeclaration' ? declaration.declarations : []).map(({ id, init }, i) => {
    const { name, annotation } = codeParam(id);
    const fallback = init && { optional: true, defaultvalue: briefSource(init, reader.text) };
    return { ...fallback, ...(i === 0 && said), name, ...typed(reader, annotation) };
  });
}

function macroCallIn(reader: FileReader, expression: Node | null | undefined): [string, CallExpression] | undefined {
  const call = expression && unwrap(expression);
  if (call?.type !== 'CallExpression') return undefined;
  const callee = pathOf(call.callee, reader.text)?.join('.') ?? '';
  const name = MACROS.get(callee);
  return name ? [name, call] : callee === 'withDefaults' ? macroCallIn(reader, call.arguments[0]) : undefined;
}

/** What `defineProps<Props>()` or `let { size }: Props = $props()` declares, and their like. */
function macroInputs(reader: FileReader, statement: Node): Property[] {
  const [variable] = statement.type === 'VariableDeclaration' ? statement.declarations : [];
  const value = statement.type === 'ExpressionStatement' ? statement.expression : variable?.init;
  const [name, call] = macroCallIn(reader, value) ?? [];
  if (!call) return [];
  const said = readInType(reader, reader.comments.claim(statement.start));
  const type = call.typeArguments?.params[0] ?? (variable && codeParam(variable.id).annotation);
  const properties = type ? [] : commentedIn(reader, call, true);
  return [{ ...said, name, ...typed(reader, type), ...(properties.length > 0 && { properties }) }];
}

/** Reads a component's inputs. It must run before the walk, which would take their comments for its own. */
export function inputsOf(reader: FileReader, component: Component): Property[] {
  return reader.tree.program.body
    .filter((node) => isWithin(node, component.instance))
    .flatMap((node) => (declaresInputs(node, component) ? exportedInputs(reader, node) : macroInputs(reader, node)));
}

/** Gives the file its default export, unless a script has one, and gives that export the inputs. */
export function declareComponent(reader: FileReader, { comment }: Component, inputs: Property[]): void {
  const { file, tree } = reader;
  const stated = file.doclets.findLast(({ longname, kind }) => longname === file.module && kind !== 'module');
  if (!stated && (file.exports.has('default') || reader.exportedLocals.some(({ as }) => as === 'default'))) return;
  const comments = comment ? [{ ...comment, claimed: true }] : [];
  const place = singleExport(reader, undefined);
  const doclet = stated ?? declare(reader, { place, node: tree.program, comments, kind: 'constant' });
  doclet.localName ??= path.parse(file.path).name.replace(/(?:^|\W+)(\w)/g, (_, first: string) => first.toUpperCase());
  if (inputs.length) doclet.properties = [...(doclet.properties ?? []), ...inputs];
  file.exports.set('default', doclet.longname);
}
