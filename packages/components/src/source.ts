// What every reader needs of a file's syntax.
import {
  type ComponentMember,
  type Doclet,
  type DocletType,
  type ParsedFile,
  type Property,
  type TagRegistry,
  type TypeReader,
  isWithheld,
  readComment,
} from '@docweave/doclets';
import { type SyntaxTree, forEachChild } from '@docweave/parser';
import type { CallExpression, Node } from '@oxc-project/types';

/** What reads comments and types. */
export interface Tools {
  tags: TagRegistry;
  types: TypeReader;
}

/** A top-level function, class or variable. */
export interface Declared {
  name: string;
  /** Its name, or for an unnamed default export its value. */
  id: Node;
  value?: Node;
  annotation?: Node;
}

/** A property of an object literal or pattern. */
export interface Field {
  name: string;
  node: Node;
  value: Node;
}

const WRAPPERS = /^(ParenthesizedExpression|TS(As|Satisfies|NonNull)Expression)$/;
const LONGEST_DEFAULT = 120;

export const unwrapped = (node: Node): Node =>
  WRAPPERS.test(node.type) && 'expression' in node ? unwrapped(node.expression as Node) : node;

export const stringOf = (node: Node | null | undefined): string | undefined => {
  if (node?.type === 'TSLiteralType') return stringOf(node.literal);
  if (node?.type === 'TemplateLiteral' && node.expressions.length === 0)
    return node.quasis[0]?.value.cooked ?? undefined;
  return node?.type === 'Literal' && typeof node.value === 'string' ? node.value : undefined;
};

export const keyOf = (node: Node): string | undefined => {
  const key = 'key' in node && !('computed' in node && node.computed) ? (node.key as Node) : undefined;
  return key?.type === 'Identifier' ? key.name : stringOf(key);
};

export const annotationOf = (node: Node | undefined): Node | undefined =>
  (node as { typeAnnotation?: { typeAnnotation: Node } | null } | undefined)?.typeAnnotation?.typeAnnotation;

export const typeArgumentsOf = (node: Node | undefined): Node[] => {
  const { typeArguments, superTypeArguments } = (node ?? {}) as Record<string, { params: Node[] } | null | undefined>;
  return (typeArguments ?? superTypeArguments)?.params ?? [];
};

/** The items of an array literal. */
export const itemsOf = (node: Node | undefined): Node[] => {
  const list = node && unwrapped(node);
  return list?.type === 'ArrayExpression' ? list.elements.filter((each) => each !== null) : [];
};

/** One parsed file. For a Vue or Svelte file, `text` is that of its scripts. */
export class Source {
  readonly declared: Declared[];

  constructor(
    readonly file: ParsedFile,
    readonly text: string,
    readonly tree: SyntaxTree,
    readonly tools: Tools,
  ) {
    this.declared = tree.program.body.flatMap((statement): Declared[] => {
      const isDefault = statement.type === 'ExportDefaultDeclaration';
      const node = ((isDefault || statement.type === 'ExportNamedDeclaration') && statement.declaration) || statement;
      if (node.type === 'VariableDeclaration')
        return node.declarations.flatMap(({ id, init }) =>
          id.type === 'Identifier'
            ? { name: id.name, id, value: init ? unwrapped(init) : undefined, annotation: annotationOf(id) }
            : [],
        );
      const id =
        /Function|Class/.test(node.type) && 'id' in node && node.id?.type === 'Identifier' ? node.id : undefined;
      if (id) return [{ name: id.name, id, value: node }];
      return isDefault && node.type !== 'Identifier' && node.type !== 'TSInterfaceDeclaration'
        ? [{ name: 'Default', id: node, value: unwrapped(node) }]
        : [];
    });
  }

  textOf(node: Node | null | undefined): string {
    return node ? this.text.slice(node.start, node.end) : '';
  }

  type(text: string | undefined): DocletType | undefined {
    return text ? this.tools.types.read(text.replace(/\/\*[^]*?\*\//g, '').replace(/\s+/g, ' ')).param.type : undefined;
  }

  /** A value as a default: on one line, and not where it says that there is none. */
  defaultOf(node: Node | null | undefined): string | undefined {
    const text = this.textOf(node && unwrapped(node)).replace(/\s+/g, ' ');
    if (/^(undefined|void 0|)$/.test(text)) return undefined;
    return text.length > LONGEST_DEFAULT ? `${text.slice(0, LONGEST_DEFAULT)}…` : text;
  }

  /** The last name of what a node calls or refers to, such as `memo` for `React.memo(…)`. */
  nameOf(node: Node | null | undefined): string {
    const { callee, typeName, qualifier } = (node ?? {}) as Record<string, Node | undefined>;
    return /[\w$ɵ]*$/.exec(this.textOf(callee ?? typeName ?? qualifier ?? node))?.[0] ?? '';
  }

  /** What a name stands for, where the file declares it. Any other node stands for itself. */
  behind(node: Node): Node {
    const value = unwrapped(node);
    return (value.type === 'Identifier' && this.declared.find(({ name }) => name === value.name)?.value) || value;
  }

  /** The properties of an object, with those that it spreads, or of a pattern. */
  fieldsOf(node: Node | null | undefined, depth = 0): Field[] {
    const object = node && this.behind(node);
    if ((object?.type !== 'ObjectExpression' && object?.type !== 'ObjectPattern') || depth > 5) return [];
    return (object.properties as Node[]).flatMap((each): Field[] => {
      if (each.type === 'SpreadElement') return this.fieldsOf(each.argument, depth + 1);
      const name = keyOf(each);
      return name !== undefined && 'value' in each ? [{ name, node: each, value: each.value as Node }] : [];
    });
  }

  field(node: Node | null | undefined, name: string): Node | undefined {
    return this.fieldsOf(node).findLast((each) => each.name === name)?.value;
  }

  /** Every node below one, and itself. */
  nodesIn(root: Node): Node[] {
    const nodes = [root];
    for (const node of nodes) forEachChild(node, this.tree.keys, (child) => nodes.push(child));
    return nodes;
  }

  callsIn(root: Node, name: RegExp): CallExpression[] {
    return this.nodesIn(root).filter(
      (node): node is CallExpression => node.type === 'CallExpression' && name.test(this.textOf(node.callee)),
    );
  }

  /** What the doc comment in front of a node says. The parser has reported its faults. */
  said({ start }: Pick<Node, 'start'>): Partial<ComponentMember> {
    const comment = this.tree.comments.findLast(({ end }) => end <= start);
    const text = comment && this.text.slice(comment.start, comment.end);
    const [{ meta } = {} as Partial<Doclet>] = this.file.doclets;
    if (!text?.startsWith('/**') || !meta || this.text.slice(comment?.end, start).trim()) return {};
    const context = { ...this.tools, relativePath: meta.filename, imports: new Map(), report: () => undefined };
    return saidBy(readComment(text, meta, context)[0]?.doclet ?? {});
  }

  /** The doclets of a top-level declaration. */
  docletsOf({ id, name }: Declared): Doclet[] {
    const { module, doclets } = this.file;
    return doclets.filter(({ kind, longname, memberof, name: own, meta: { range: [start, end] = [0, 0] } = {} }) => {
      const isTop = longname === module || memberof === module;
      return (
        isTop &&
        /^(class|function|constant|member)$/.test(kind) &&
        (own === name || (start <= id.start && id.start < end))
      );
    });
  }
}

const SAID_FIELDS = [
  'description',
  'summary',
  'remarks',
  'deprecated',
  'examples',
  'see',
  'since',
  'defaultvalue',
  'type',
  'alpha',
  'beta',
  'experimental',
  'tags',
] as const;

/** What a member's comment and declaration say that is of use to a reader of a component's page. */
export function saidBy(member: Property): Partial<ComponentMember> {
  const said = SAID_FIELDS.filter((field) => member[field] !== undefined).map(
    (field) => [field, member[field]] as const,
  );
  return { ...Object.fromEntries(said), ...(isWithheld(member) && { ignore: true }) };
}
