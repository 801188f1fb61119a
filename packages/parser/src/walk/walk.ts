import path from 'node:path';
import { type ParsedFile, joinAmbientModules } from '@docweave/doclets';
import type { Node } from '@oxc-project/types';
import type { Component } from '../source/component.js';
import { specifiersIn } from '../source/specifiers.js';
import { type SyntaxTree, forEachChild } from '../source/syntax-tree.js';
import { isModule, listsItsExports } from './exports/ambient.js';
import { visitAssignment, visitBareMember } from './values/assignments.js';
import { visitCall } from './values/calls.js';
import { foreseeCommonJsExports, foreseeExportsObject, recordExportingCall } from './exports/commonjs.js';
import { declareComponent, declaresInputs, inputsOf } from './exports/components.js';
import { declare } from './declare.js';
import { settleDerived } from './values/derived-values.js';
import {
  foreseeExportList,
  visitDefaultExport,
  visitExportAll,
  visitImport,
  visitNamedExport,
} from './exports/es-modules.js';
import { settleExportComments } from './exports/export-comments.js';
import { FileReader, type ReadOptions } from './file-reader.js';
import { nameModule } from './exports/file-module.js';
import { settleHeritage } from './classes/heritage.js';
import { visitImportEquals } from './exports/import-aliases.js';
import { settleLoneProperties } from './naming/lone-properties.js';
import { visitNamespace, visitStatements } from './exports/namespaces.js';
import { groupOverloads } from './types/overloads.js';
import { settlePropertyTags } from './classes/property-tags.js';
import { settleReferences } from './values/references.js';
import { visitResult } from './values/returns.js';
import type { LexicalScope } from './scope.js';
import { settleExports } from './exports/settle-exports.js';
import { visitExportAssignment } from './exports/single-export.js';
import { visitEnum, visitInterface, visitTypeAlias } from './types/typescript.js';
import { visitLoose } from './values/values.js';
import { type ExportPrefix, visitDeclaration, visitVariables } from './values/variables.js';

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
    case 'CallExpression': {
      const known = reader.file.doclets.length;
      visitCall(reader, node, scope);
      if (reader.showsExports && scope === reader.top) recordExportingCall(reader, node, known);
      return;
    }
    case 'ReturnStatement':
      return node.argument ? visitResult(reader, node.argument, scope) : undefined;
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
      return visitImportEquals(reader, node, scope, prefix);
    case 'TSExportAssignment':
      return visitExportAssignment(reader, node);
    case 'TSNamespaceExportDeclaration':
      // `export as namespace Lib` lets types say `Lib.Options`.
      if (reader.file.module && !scope.bindings.has(node.id.name)) scope.bindings.set(node.id.name, reader.file.module);
      return;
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

/** Fills `file` with all that a syntax tree and its comments say. */
export function walkFile(
  file: ParsedFile,
  text: string,
  tree: SyntaxTree,
  options: ReadOptions,
  component?: Component,
): void {
  const visitNode: FileReader['visit'] = (node, scope, prefix) => visit(reader, node, scope, prefix);
  const reader: FileReader = new FileReader(file, text, tree, options, visitNode, component?.ending);
  const { body } = tree.program;
  const statements = component ? body.filter((node) => !declaresInputs(node, component)) : body;
  if (options.moduleName !== undefined) nameModule(reader, options.moduleName);
  const inputs = component ? inputsOf(reader, component) : [];
  for (const statement of statements) {
    foreseeExportList(reader.top, statement);
    foreseeExportsObject(reader, statement);
    // Under a `@module` tag, CommonJS names stay as JSDoc gives them.
    if (file.module) foreseeCommonJsExports(reader, statement);
  }
  const exportsAll = reader.top.ambient === true && isModule(statements) && !listsItsExports(statements);
  visitStatements(reader, statements, reader.top, exportsAll);
  reader.readUpTo(Infinity);
  for (const { comment, name, node } of options.hooks?.symbols?.() ?? []) {
    declare(reader, {
      place: { name },
      node: node as Node,
      comments: [{ text: comment, start: node.start, end: node.end, claimed: true, announced: true }],
    });
  }
  if (component) declareComponent(reader, component, inputs);
  joinAmbientModules([file]);
  settleLoneProperties(reader);
  settleExports(reader);
  settleHeritage(reader);
  settleReferences(reader, 0);
  settleDerived(reader);
  settleExportComments(reader);
  groupOverloads(reader);
  settlePropertyTags(reader);
  // A getter may pass an export on from inside its body.
  const specifiers = specifiersIn(tree, text);
  for (const { specifier } of file.reexports) specifiers.add(specifier);
  specifiers.delete(`./${path.basename(file.path)}`);
  file.specifiers = [...specifiers];
}
