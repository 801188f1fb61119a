import type { Lines } from '@docweave/files';
import type { ImportDeclaration, Node, Program } from '@oxc-project/types';
import type { Edits } from './edits.js';

function importAsCall({ specifiers, source, importKind, attributes }: ImportDeclaration): string {
  if (importKind === 'type') return '';
  const options = attributes.length ? `{ with: { type: ${attributes[0]?.value.raw} } }` : 'undefined';
  const loading = `await __docweave.load(${source.raw}, ${options})`;
  const bindings = specifiers.flatMap((specifier) => {
    if (specifier.type === 'ImportNamespaceSpecifier') return `var ${specifier.local.name} = ${loading};`;
    if (specifier.type === 'ImportSpecifier' && specifier.importKind === 'type') return [];
    const imported = specifier.type === 'ImportSpecifier' ? specifier.imported : { name: 'default' };
    const name = JSON.stringify('name' in imported ? imported.name : imported.value);
    return `var ${specifier.local.name} = __docweave.pick(${loading}, ${name}, ${source.raw});`;
  });
  return bindings.join('') || `${loading};`;
}

/** Examples show alternatives under one name, so each top-level declaration may replace an earlier one. */
function allowRedeclaring(node: Node, functions: Set<string>, edits: Edits): void {
  if (node.type === 'VariableDeclaration' && (node.kind === 'const' || node.kind === 'let'))
    edits.replace(node.start, node.start + node.kind.length, node.declare ? node.kind : 'var');
  if ((node.type !== 'ClassDeclaration' && node.type !== 'FunctionDeclaration') || !node.id) return;
  if (node.type === 'ClassDeclaration' ? !node.abstract : functions.has(node.id.name))
    edits.wrap(node, `var ${node.id.name} = `, ';');
  functions.add(node.id.name);
}

/** Makes a module's statements fit in an async function, where each first tells its line. */
export function asFunctionBody(program: Program, moduleSyntax: readonly Node[], lines: Lines, edits: Edits): void {
  const functions = new Set<string>();
  for (const node of program.body) {
    edits.insert(node.start, `;__docweave.at(${lines.lineAt(node.start)});`);
    if (node.type === 'ImportDeclaration') edits.replace(node.start, node.end, importAsCall(node));
    else if (node.type === 'ExportDefaultDeclaration') {
      const isNamed = 'id' in node.declaration && node.declaration.id;
      edits.replace(node.start, node.declaration.start, isNamed ? '' : 'void ');
    } else if (node.type === 'ExportNamedDeclaration' && node.declaration) {
      edits.replace(node.start, node.declaration.start, '');
      allowRedeclaring(node.declaration, functions, edits);
    } else if (node.type.startsWith('Export')) edits.replace(node.start, node.end, '');
    else allowRedeclaring(node, functions, edits);
  }
  for (const { type, start, end } of moduleSyntax)
    if (type === 'MetaProperty') edits.replace(start, end, '__docweave.meta');
    else edits.replace(start, start + 'import'.length, '__docweave.load');
}
