import { type ParsedFile, completeName } from '@docweave/doclets/internal';
import type { Doclet } from '@docweave/doclets';
import type { Node } from '@oxc-project/types';
import { type SyntaxTree, forEachChild } from '../source/syntax-tree.js';
import { visitAssignment, visitBareMember } from './assignments.js';
import { declare } from './declare.js';
import { foreseeCommonJsExports } from './commonjs.js';
import {
  foreseeExportList,
  settleExportedLocals,
  visitDefaultExport,
  visitExportAll,
  visitImport,
  visitNamedExport,
} from './es-modules.js';
import { FileReader, type ReadOptions } from './file-reader.js';
import { groupOverloads } from './overloads.js';
import type { LexicalScope } from './scope.js';
import { visitEnum, visitInterface, visitNamespace, visitTypeAlias } from './typescript.js';
import { visitLoose } from './values.js';
import { type ExportPrefix, visitDeclaration, visitVariables } from './variables.js';

function visit(reader: FileReader, node: Node, scope: LexicalScope, prefix?: ExportPrefix): void {
  switch (node.type) {
    case 'Identifier':
    case 'Literal':
    case 'TSTypeAnnotation':
      return;
    case 'VariableDeclaration':
      return visitVariables(reader, node, scope, prefix);
    case 'FunctionDeclaration':
    case 'TSDeclareFunction':
    case 'ClassDeclaration':
      return visitDeclaration(reader, node, scope, prefix);
    case 'FunctionExpression':
    case 'ArrowFunctionExpression':
    case 'ClassExpression':
    case 'ObjectExpression':
      reader.readUpTo(node.start);
      return visitLoose(reader, node, scope);
    case 'AssignmentExpression':
      reader.readUpTo(node.start);
      return visitAssignment(reader, node, scope);
    case 'ExpressionStatement':
      return node.expression.type === 'MemberExpression'
        ? visitBareMember(reader, node.expression, scope)
        : visit(reader, node.expression, scope);
    case 'ImportDeclaration':
      return visitImport(reader, node);
    case 'ExportNamedDeclaration':
      return visitNamedExport(reader, node, scope, visit);
    case 'ExportDefaultDeclaration':
      return visitDefaultExport(reader, node, scope, visit);
    case 'ExportAllDeclaration':
      return visitExportAll(reader, node);
    case 'TSInterfaceDeclaration':
      return visitInterface(reader, node, scope, prefix);
    case 'TSTypeAliasDeclaration':
      return visitTypeAlias(reader, node, scope, prefix);
    case 'TSEnumDeclaration':
      return visitEnum(reader, node, scope, prefix);
    case 'TSModuleDeclaration':
      return visitNamespace(reader, node, scope, prefix);
    case 'TSImportEqualsDeclaration':
      if (node.moduleReference.type === 'TSExternalModuleReference')
        reader.file.imports.set(node.id.name, { specifier: node.moduleReference.expression.value, name: '*' });
      return;
    case 'TSExportAssignment':
      if (node.expression.type === 'Identifier')
        for (const as of ['*', 'default']) reader.exportedLocals.push({ local: node.expression.name, as });
      return visit(reader, node.expression, scope);
    case 'BinaryExpression':
    case 'LogicalExpression': {
      // Generated code chains thousands of operators, or of `else if`s, which recursion could not follow.
      const operands: Node[] = [];
      let first: Node = node;
      for (; first.type === 'BinaryExpression' || first.type === 'LogicalExpression'; first = first.left)
        operands.push(first.right);
      visit(reader, first, scope);
      for (const operand of operands.reverse()) visit(reader, operand, scope);
      return;
    }
    case 'IfStatement': {
      let branch: Node | null = node;
      for (; branch?.type === 'IfStatement'; branch = branch.alternate) {
        visit(reader, branch.test, scope);
        visit(reader, branch.consequent, scope);
      }
      if (branch) visit(reader, branch, scope);
      return;
    }
    default:
      forEachChild(node, reader.tree.keys, (child) => visit(reader, child, scope));
  }
}

/** Makes the file a module of its own. A leading `@file`, `@packageDocumentation` or bare `@module` comment describes it. */
function nameModule(reader: FileReader, name: string): void {
  const comments = reader.comments.all;
  if (comments.some(({ text }) => /(?:^\/\*\*|\n)[ \t*]*@(?:module|exports)[ \t]+[^\s*]/.test(text))) return;
  const comment = comments.find(({ text }) =>
    /@(?:module|file|fileoverview|overview|packageDocumentation)\b/i.test(text),
  );
  const meta = reader.metaAt(comment?.start ?? 0);
  const { preserveName, tags, ...described } =
    (comment && reader.read(comment, meta)[0]?.doclet) ?? ({ comment: '', meta } as Doclet);
  if (comment) reader.comments.claimOne(comment);
  const doclet: Doclet = { ...described, kind: 'module', name, implicit: true };
  completeName(doclet);
  reader.add(doclet);
}

/** Fills `file` with all that a syntax tree and its comments say. */
export function walkFile(file: ParsedFile, text: string, tree: SyntaxTree, options: ReadOptions): void {
  const reader: FileReader = new FileReader(file, text, tree, options, (node, scope) => visit(reader, node, scope));
  options.hooks?.tree(tree.program, (parent) => {
    const children: Node[] = [];
    forEachChild(parent as Node, tree.keys, (child) => children.push(child));
    return children;
  });
  if (options.moduleName !== undefined) nameModule(reader, options.moduleName);
  for (const statement of tree.program.body) {
    foreseeExportList(reader, statement);
    // Under a `@module` tag, CommonJS names stay as JSDoc gives them.
    if (file.module) foreseeCommonJsExports(reader, statement);
  }
  for (const statement of tree.program.body) {
    reader.readUpTo(
      Math.min(statement.start, ('declaration' in statement ? statement.declaration?.start : undefined) ?? Infinity),
    );
    visit(reader, statement, reader.top);
  }
  reader.readUpTo(Infinity);
  for (const { comment, name, node } of options.hooks?.extraSymbols() ?? []) {
    declare(reader, {
      place: { name },
      node: node as Node,
      comments: [{ text: comment, start: node.start, end: node.end, claimed: true, announced: true }],
    });
  }
  settleExportedLocals(reader);
  groupOverloads(reader);
}
