import type { Doclet } from '@docweave/doclets';
import type { ImportTarget } from '@docweave/doclets/internal';
import type { Node } from '@oxc-project/types';
import { finalValue, keyName, pathOf } from '../code/expressions.js';
import type { FileReader } from './file-reader.js';
import { exportedSteps } from './placement.js';

/** What `require('x')` or `require('x').y` gives. */
function required(node: Node, text: string): ImportTarget | undefined {
  if (node.type === 'MemberExpression') {
    const target = required(node.object, text);
    const name = keyName(node.property, node.computed, text);
    return target && { ...target, name: target.name === '*' ? name : `${target.name}.${name}` };
  }
  if (node.type !== 'CallExpression' || node.callee.type !== 'Identifier' || node.callee.name !== 'require')
    return undefined;
  const [argument] = node.arguments;
  return argument?.type === 'Literal' && typeof argument.value === 'string'
    ? { specifier: argument.value, name: '*' }
    : undefined;
}

/** Notes the names that `const … = require('x')` brings in. */
export function recordRequire({ file, text }: FileReader, id: Node, init: Node): void {
  const target = required(init, text);
  if (!target) return;
  if (id.type === 'Identifier') file.imports.set(id.name, target);
  for (const property of id.type === 'ObjectPattern' ? id.properties : []) {
    if (property.type !== 'Property' || property.value.type !== 'Identifier') continue;
    const name = keyName(property.key, property.computed, text);
    file.imports.set(property.value.name, { ...target, name: target.name === '*' ? name : `${target.name}.${name}` });
  }
}

/** The names and values that an assignment exports. `*` is the whole of `module.exports`. */
function exportsIn(path: readonly string[], value: Node, text: string): [string, Node][] {
  const [name, ...deeper] = exportedSteps(path) ?? ['', ''];
  if (deeper.length) return [];
  if (name !== undefined) return [[name, value]];
  if (value.type !== 'ObjectExpression')
    return [
      ['*', value],
      ['default', value],
    ];
  return value.properties.flatMap((property): [string, Node][] =>
    property.type === 'Property' ? [[keyName(property.key, property.computed, text), property.value]] : [],
  );
}

/** Notes which local names a top-level statement exports, so that they can be named as exports from the start. */
export function foreseeCommonJsExports(reader: FileReader, statement: Node): void {
  if (statement.type !== 'ExpressionStatement' || statement.expression.type !== 'AssignmentExpression') return;
  const { left, right } = statement.expression;
  for (const [name, value] of exportsIn(pathOf(left, reader.text) ?? [], finalValue(right), reader.text)) {
    if (value.type === 'Identifier' && name !== '*')
      reader.exportedAs.set(value.name, [...(reader.exportedAs.get(value.name) ?? []), name]);
  }
}

/** Notes what a top-level assignment to `exports` or `module.exports` leads to. */
export function recordCommonJsExport(
  reader: FileReader,
  path: readonly string[],
  holder: Doclet,
  assigned: Node,
): void {
  const { file, text } = reader;
  const isImported = (name: string): boolean => file.imports.get(name)?.specifier.startsWith('.') === true;
  // Where exports decide what is shown, a remark with no tags does not make a symbol of what is only passed on.
  const isBare =
    holder.undocumented || (reader.options.moduleName !== undefined && !/\s@\w/.test(holder.comment ?? ''));
  for (const [name, value] of exportsIn(path, assigned, text)) {
    const passedOn = required(value, text);
    const isWhole = name === '*' || name === 'default';
    if (passedOn && (holder.undocumented || (isBare && passedOn.specifier.startsWith('.'))))
      file.reexports.push({
        ...passedOn,
        as: isWhole && passedOn.name === '*' && name === 'default' ? undefined : name,
      });
    else if (
      value.type === 'Identifier' &&
      (isWhole || holder.undocumented || value !== assigned || (isBare && isImported(value.name)))
    )
      reader.exportedLocals.push({ local: value.name, as: name });
    else file.exports.set(name, value === assigned ? holder.longname : `${holder.longname}.${name}`);
  }
}
