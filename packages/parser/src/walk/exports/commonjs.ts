import type { Doclet, ImportTarget } from '@docweave/doclets';
import type { CallExpression, Node } from '@oxc-project/types';
import {
  type Exported,
  exportedSteps,
  exportsOfAssignment,
  exportsOfCall,
  isExportsObject,
  required,
  stepInto,
} from '../../code/commonjs-forms.js';
import { finalValue, keyName, pathOf } from '../../code/expressions.js';
import { declare } from '../declare.js';
import type { FileReader } from '../file-reader.js';
import { memberOf } from '../naming/placement.js';
import { foreseeExport } from '../scope.js';

/** Notes the names that `const … = require('x')` brings in. */
export function recordRequire({ file, text }: FileReader, id: Node, init: Node): void {
  const target = required(init, text);
  if (!target) return;
  if (id.type === 'Identifier') file.imports.set(id.name, target);
  for (const property of id.type === 'ObjectPattern' ? id.properties : []) {
    if (property.type !== 'Property' || property.value.type !== 'Identifier') continue;
    file.imports.set(property.value.name, stepInto(target, keyName(property.key, property.computed, text)));
  }
}

function foreseeAll(reader: FileReader, exported: readonly Exported[]): void {
  for (const [name, value] of exported)
    if (value.type === 'Identifier' && name && name !== '*') foreseeExport(reader.top, value.name, name);
}

/** Foresees `a = exports.b = c`, where `a` and `c` are both the export `b`. */
function foreseeChain(reader: FileReader, chain: Node, variable?: Node): void {
  const { text } = reader;
  const targets = variable ? [variable] : [];
  for (let node = chain; node.type === 'AssignmentExpression'; node = node.right) targets.push(node.left);
  const variables = targets.filter((target) => target.type === 'Identifier' && !isExportsObject(target, text));
  const value = finalValue(chain);
  for (const target of targets) {
    const steps = exportedSteps(pathOf(target, text) ?? []);
    foreseeAll(reader, exportsOfAssignment(steps, value, text));
    if (steps?.length) for (const each of variables) foreseeAll(reader, exportsOfAssignment(steps, each, text));
  }
  if (value.type === 'Identifier' || value.type === 'MemberExpression') targets.push(value);
  if (!targets.some((target) => isExportsObject(target, text))) return;
  for (const each of variables) reader.exportsObjects.add(reader.source(each));
}

/** Notes which local names a top-level statement exports, so that they can be named as exports from the start. */
export function foreseeCommonJsExports(reader: FileReader, statement: Node): void {
  if (statement.type === 'TSExportAssignment')
    foreseeAll(reader, exportsOfAssignment([], finalValue(statement.expression), reader.text));
  for (const { id, init } of statement.type === 'VariableDeclaration' ? statement.declarations : [])
    if (init) foreseeChain(reader, init, id);
  if (statement.type !== 'ExpressionStatement') return;
  const { expression } = statement;
  if (expression.type !== 'CallExpression') return foreseeChain(reader, expression);
  foreseeAll(reader, exportsOfCall(expression, reader.text));
  // TypeScript writes an enum or a namespace as `(function (A) {…})(A || (exports.A = A = {}))`.
  const [argument] = expression.arguments;
  if (argument?.type === 'LogicalExpression') foreseeChain(reader, argument.right);
}

/** What a value is in another file: `require('x').a`, or `x.a` where `x` is a whole module. Data is no export. */
export function importedValue({ file, text }: FileReader, value: Node): ImportTarget | undefined {
  const [first = '', name, ...deeper] = pathOf(value, text) ?? [];
  const whole = name && deeper.length === 0 ? file.imports.get(first) : undefined;
  const target = name && whole?.name === '*' ? stepInto(whole, name) : required(value, text);
  return target?.specifier.endsWith('.json') ? undefined : target;
}

/** Notes that all members of a value are exported, as by `...require('x')`. */
function recordSpread(reader: FileReader, value: Node): void {
  const target = value.type === 'Identifier' ? reader.file.imports.get(value.name) : importedValue(reader, value);
  if (target?.name === '*') reader.file.reexports.push(target);
  else if (value.type === 'Identifier') reader.exportedLocals.push({ local: value.name });
}

/** Notes what a top-level assignment to `exports` or `module.exports` leads to. */
export function recordCommonJsExport(
  reader: FileReader,
  path: readonly string[],
  holder: Doclet,
  assigned: Node,
): void {
  const { file, text } = reader;
  const steps = path.length === 2 && reader.exportsObjects.has(path[0] ?? '') ? path.slice(1) : exportedSteps(path);
  const isImported = (name: string): boolean => file.imports.get(name)?.specifier.startsWith('.') === true;
  // Where exports decide what is shown, a remark with no tags does not make a symbol of what is only passed on.
  const isBare = holder.undocumented || (reader.showsExports && !/\s@\w/.test(holder.comment ?? ''));
  const own = exportedSteps(pathOf(assigned, text) ?? []);
  for (const [name, value] of exportsOfAssignment(steps, assigned, text)) {
    const passedOn = importedValue(reader, value);
    const isWhole = name === '*' || name === 'default';
    // `module.exports = exports.default` and its reverse only serve both kinds of importers.
    if (isWhole && own && (own[0] ?? 'default') === 'default') reader.placeholders.add(holder);
    else if (name === undefined) recordSpread(reader, value);
    else if (passedOn && (holder.undocumented || (isBare && passedOn.specifier.startsWith('.')))) {
      const isAll = steps?.length === 0 && value === assigned && passedOn.name === '*' && name === 'default';
      file.reexports.push({ as: isAll ? undefined : name, ...passedOn });
      file.exports.delete(name);
    } else if (
      value.type === 'Identifier' &&
      (isWhole || holder.undocumented || value !== assigned || (isBare && isImported(value.name)))
    )
      reader.exportedLocals.push({ local: value.name, as: name });
    else file.exports.set(name, value === assigned ? holder.longname : `${holder.longname}.${name}`);
  }
  // Compilers announce each export with `exports.a = void 0`.
  if (steps && assigned.type === 'UnaryExpression' && assigned.operator === 'void') reader.placeholders.add(holder);
}

/** Notes what a top-level call exports. The doclets from position `known` on are those that its walk made. */
export function recordExportingCall(reader: FileReader, call: CallExpression, known: number): void {
  const { file, text } = reader;
  const exported = exportsOfCall(call, text);
  const made = exported.length ? file.doclets.slice(known) : [];
  const members = made.filter(({ memberof, scope }) => memberof === file.module && scope === 'static');
  const byName = new Map(members.map((doclet) => [doclet.name, doclet]));
  for (const [name, value] of exported) {
    if (name === undefined) {
      recordSpread(reader, value);
      continue;
    }
    const own = byName.get(name);
    const isCommented = own && !own.undocumented;
    const passedOn = isCommented ? undefined : importedValue(reader, value);
    if (passedOn) {
      file.reexports.push({ ...passedOn, as: name });
      file.exports.delete(name);
    } else if (!isCommented && value.type === 'Identifier') reader.exportedLocals.push({ local: value.name, as: name });
    else {
      const doclet = own ?? declare(reader, { place: memberOf(file.module, name), node: value, comments: [], value });
      file.exports.set(name, doclet.longname);
    }
  }
}

/** Under `@module`, the locals in `module.exports = { a, b: c }` are named as exports from the start, as in an export list. */
export function foreseeExportsObject({ top, text, showsExports }: FileReader, statement: Node): void {
  const { left, right } =
    statement.type === 'ExpressionStatement' && statement.expression.type === 'AssignmentExpression'
      ? statement.expression
      : {};
  if (showsExports || !left || right?.type !== 'ObjectExpression' || pathOf(left, text)?.join('.') !== 'module.exports')
    return;
  for (const each of right.properties)
    if (
      each.type === 'Property' &&
      !each.computed &&
      each.key.type === 'Identifier' &&
      each.value.type === 'Identifier'
    )
      foreseeExport(top, each.value.name, each.key.name);
}
