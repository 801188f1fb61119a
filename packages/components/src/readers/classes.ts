// What custom elements and Angular share: a class, decorators, and members that are props or events.
import type { ComponentMember, Doclet } from '@docweave/doclets';
import type { CallExpression, Class, Node } from '@oxc-project/types';
import { type Declared, type Source, keyOf } from '../source.js';

/** A class with its doclets. */
export interface DeclaredClass {
  node: Class;
  doclets: Doclet[];
  members: { name: string; node: Node; value?: Node; isStatic: boolean }[];
}

export function classesIn(source: Source): DeclaredClass[] {
  const classOf = (declared: Declared): DeclaredClass[] => {
    const { value: node } = declared;
    if (node?.type !== 'ClassDeclaration' && node?.type !== 'ClassExpression') return [];
    const members = node.body.body.flatMap((each) => {
      const name = keyOf(each);
      const value = 'value' in each && each.type !== 'MethodDefinition' ? (each.value ?? undefined) : returnedBy(each);
      return name === undefined ? [] : { name, node: each, value, isStatic: 'static' in each && each.static };
    });
    return [{ node, members, doclets: source.docletsOf(declared).filter(({ kind }) => kind === 'class') }];
  };
  return source.declared.flatMap(classOf);
}

/** What a static getter returns, which stands for a static field. */
function returnedBy(member: Node): Node | undefined {
  const last = member.type === 'MethodDefinition' && member.static ? member.value.body?.body.at(-1) : undefined;
  return last?.type === 'ReturnStatement' ? (last.argument ?? undefined) : undefined;
}

export function decoratorOf(source: Source, node: Node, name: RegExp): CallExpression | undefined {
  const { decorators = [] } = node as { decorators?: { expression: Node }[] };
  return decorators
    .map(({ expression }) => expression)
    .find((each): each is CallExpression => each.type === 'CallExpression' && name.test(source.nameOf(each)));
}

/** `{Type} name - text`, `[name=value] - text` or `- text`, as the tags of custom elements have it. */
const NAMED = /^(?:\{(.*)\}\s+)?(?:\[([^\]=]*)(?:=(.*?))?\](?=\s|$)|((?!-\s)\S+))?\s*(?:[-–—:]\s+)?([^]*)$/;

export function taggedMember(source: Source, text: string): ComponentMember {
  const [, type, bracketed, defaultvalue, name, description] = NAMED.exec(text.trim()) ?? [];
  return {
    name: (bracketed ?? name ?? 'default').replace(/^.*\bevent:/, '').replace(/^(["'])(.*)\1$/, '$2'),
    type: source.type(type),
    defaultvalue,
    description: description || undefined,
  };
}
