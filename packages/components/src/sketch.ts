import type { Component, ComponentList, ComponentMember, Doclet, Framework, TypeQuery } from '@docweave/doclets';
import type { Node } from '@oxc-project/types';

/** What the syntax of one file says of a component. */
export class Sketch {
  readonly component: Component;
  /** The types whose members belong in its lists. */
  readonly queries: { list: ComponentList; query: TypeQuery }[] = [];
  /** What the code says of props that a type declares, by name. It goes before the type's comments. */
  readonly known = new Map<string, Partial<ComponentMember>>();
  /** It is a component only if the checker finds its props, or it extends one. */
  isGuess = false;
  /** The name that is its whole value, which may be another component's. */
  aliasOf?: string;
  /** The name of an object of defaults that another file has. */
  defaultsFrom?: string;

  /** @param doclets - Its symbol, under each name that the file gives it. */
  constructor(
    readonly doclets: readonly Doclet[],
    framework: Framework,
  ) {
    this.component = { framework };
  }

  /** Adds a member, or adds to one of the same name. */
  add(list: ComponentList, member: ComponentMember): void {
    const members = (this.component[list] ??= []);
    const said = Object.fromEntries(Object.entries(member).filter(([, value]) => value !== undefined));
    const same = members.find(({ name }) => name === member.name);
    if (same) Object.assign(same, said);
    else members.push({ ...said, name: member.name });
  }

  ask(list: ComponentList, node: Node | null | undefined, of: TypeQuery['of'] = 'members'): void {
    if (node) this.queries.push({ list, query: { start: node.start, end: node.end, of } });
  }

  note(name: string, facts: Partial<ComponentMember>): void {
    this.known.set(name, { ...this.known.get(name), ...facts });
  }
}
