import { type forEachChild, parseSyntax } from '@docweave/parser';

type Node = Parameters<typeof forEachChild>[0];
type FunctionNode = { params: Node[]; returnType?: { typeAnnotation: Node } | null };

/** One way to call something. A destructured parameter has no name. */
export interface Call {
  params: { name?: string; type?: string }[];
  returns?: string;
}

/** What a declaration file says of one symbol. Types are text. */
export interface Shape {
  type?: string;
  /** Where `type` is a function type: the same as a function declares it, `(a: A): B`. */
  signature?: string;
  /** Of a class, these are its constructor's. */
  calls: Call[];
  statics: Map<string, Shape>;
  instance: Map<string, Shape>;
}

/** The top-level symbols of a declaration file. `export =` goes by the name `*`. */
export interface Shapes {
  locals: Map<string, Shape>;
  exports: Map<string, Shape>;
}

const annotationOf = (node: Node): Node | undefined =>
  (node as { typeAnnotation?: { typeAnnotation?: Node } | null }).typeAnnotation?.typeAnnotation;

const emptyShape = (): Shape => ({ calls: [], statics: new Map(), instance: new Map() });

/** Declarations of one name merge, as a function and its namespace do. */
function shapeIn(shapes: Map<string, Shape>, name: string): Shape {
  const shape = shapes.get(name) ?? emptyShape();
  shapes.set(name, shape);
  return shape;
}

class ShapeReader {
  constructor(readonly text: string) {}

  #textOf = (node: Node | null | undefined): string | undefined =>
    node ? this.text.slice(node.start, node.end) : undefined;

  #nameOf(key: Node, computed = false): string {
    if (key.type === 'Literal') return String(key.value);
    if (computed) return `[${this.#textOf(key)}]`;
    return key.type === 'Identifier' ? key.name : (this.#textOf(key) ?? '');
  }

  #callOf({ params, returnType }: FunctionNode): Call {
    const all = params.map((param) => ({
      name: param.type === 'Identifier' ? param.name : undefined,
      // The type of a rest parameter is that of the list, and is never inferred.
      type: param.type === 'RestElement' ? undefined : this.#textOf(annotationOf(param)),
    }));
    return { params: all.filter(({ name }) => name !== 'this'), returns: this.#textOf(returnType?.typeAnnotation) };
  }

  #value(shape: Shape, type: Node | undefined, literal?: Node | null): void {
    shape.type = this.#textOf(type?.type === 'TSNamedTupleMember' ? type.elementType : (type ?? literal));
    if (type?.type === 'TSFunctionType') {
      const result = type.returnType.typeAnnotation;
      shape.signature = this.text.slice(type.start, result.start).replace(/\s*=>\s*$/, ': ') + this.#textOf(result);
      shape.calls.push(this.#callOf(type));
    }
    if (type?.type === 'TSTupleType')
      type.elementTypes.forEach((element, i) => this.#value(shapeIn(shape.statics, String(i)), element));
    if (type?.type === 'TSTypeLiteral') this.#members(shape, type.members, false);
  }

  #members(owner: Shape, members: readonly Node[], isClass: boolean): void {
    for (const member of members) {
      if (member.type === 'TSCallSignatureDeclaration') owner.calls.push(this.#callOf(member));
      if (member.type === 'TSConstructSignatureDeclaration') {
        owner.calls.push({ params: this.#callOf(member).params });
        const made = member.returnType?.typeAnnotation;
        if (made?.type === 'TSTypeLiteral') this.#members(owner, made.members, true);
      }
      if (!('computed' in member && 'key' in member)) continue;
      const isStatic = !isClass || ('static' in member && member.static);
      const shape = shapeIn(isStatic ? owner.statics : owner.instance, this.#nameOf(member.key, member.computed));
      if (!('kind' in member)) {
        this.#value(shape, annotationOf(member), 'value' in member ? member.value : undefined);
        continue;
      }
      const call = this.#callOf(('value' in member ? member.value : member) as FunctionNode);
      if (member.kind === 'get') shape.type = call.returns;
      else if (member.kind === 'set') shape.type ??= call.params[0]?.type;
      else (member.kind === 'constructor' ? owner : shape).calls.push(call);
    }
  }

  /** Gives each name in a pattern its part of a value, and gives the names. */
  #bind(pattern: Node, shape: Shape, locals: Map<string, Shape>): string[] {
    const part = (key: string | number): Shape =>
      shape.statics.get(String(key)) ?? {
        ...emptyShape(),
        type: shape.type && `${shape.type}[${JSON.stringify(key)}]`,
      };
    if (pattern.type === 'ObjectPattern')
      return pattern.properties.flatMap((each) =>
        each.type === 'Property' && !each.computed ? this.#bind(each.value, part(this.#nameOf(each.key)), locals) : [],
      );
    if (pattern.type === 'ArrayPattern')
      return pattern.elements.flatMap((each, i) => (each ? this.#bind(each, part(i), locals) : []));
    if (pattern.type !== 'Identifier') return [];
    locals.set(pattern.name, shape);
    return [pattern.name];
  }

  /** Reads a declaration, and gives the names that it declares. */
  #declare(node: Node, locals: Map<string, Shape>): string[] {
    if (node.type === 'VariableDeclaration')
      return node.declarations.flatMap(({ id, init }) => {
        const shape = emptyShape();
        this.#value(shape, annotationOf(id), init);
        return this.#bind(id, shape, locals);
      });
    if (node.type !== 'TSDeclareFunction' && node.type !== 'ClassDeclaration' && node.type !== 'TSModuleDeclaration')
      return [];
    const name = node.id ? this.#nameOf(node.id) : 'default';
    const shape = shapeIn(locals, name);
    if (node.type === 'ClassDeclaration') this.#members(shape, node.body.body, true);
    else if (node.type === 'TSModuleDeclaration') {
      const { locals: inner, exports } = this.block(node.body?.body ?? [], locals);
      for (const [key, member] of [...inner, ...exports]) shape.statics.set(key, member);
    } else shape.calls.push(this.#callOf(node as FunctionNode));
    return [name];
  }

  block(statements: readonly Node[], outer?: ReadonlyMap<string, Shape>): Shapes {
    const locals = new Map<string, Shape>();
    const exported: [as: string, local: string | undefined][] = [];
    for (const node of statements) {
      if (node.type === 'ExportNamedDeclaration') {
        for (const name of node.declaration ? this.#declare(node.declaration, locals) : []) exported.push([name, name]);
        for (const each of node.source ? [] : node.specifiers)
          exported.push([this.#nameOf(each.exported), this.#nameOf(each.local)]);
      } else if (node.type === 'ExportDefaultDeclaration')
        exported.push(['default', this.#declare(node.declaration, locals)[0] ?? this.#textOf(node.declaration)]);
      else if (node.type === 'TSExportAssignment') exported.push(['*', this.#textOf(node.expression)]);
      else this.#declare(node, locals);
    }
    const exports = new Map<string, Shape>();
    for (const [as, local = ''] of exported) {
      const shape = locals.get(local) ?? outer?.get(local);
      if (shape) exports.set(as, shape);
    }
    return { locals, exports };
  }
}

const MOST_BROKEN_LINES = 50;

function withoutLineAt(text: string, offset: number): string {
  const end = text.indexOf('\n', offset);
  return text.slice(0, text.lastIndexOf('\n', offset) + 1) + (end < 0 ? '' : text.slice(end + 1));
}

/** Reads the text of a declaration file. From one of Closure's types, the compiler may write a line that does not parse. */
export function shapesOf(text: string, brokenLines = 0): Shapes {
  const tree = parseSyntax(text, 'inferred.d.ts', 'module');
  if ('offset' in tree && brokenLines < MOST_BROKEN_LINES)
    return shapesOf(withoutLineAt(text, tree.offset), brokenLines + 1);
  return new ShapeReader(text).block('program' in tree ? tree.program.body : []);
}
