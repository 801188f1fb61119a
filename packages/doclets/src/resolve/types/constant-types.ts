import { becomeClass, callsIn, describedCall, optionsOf } from '../../checked/checked-values.js';
import type { Checked } from '../../checked/checked.js';
import { shareFile } from '../../source-path.js';
import type { Doclet } from '../../doclet.js';
import { callsOf, membersNamed, ownersOfProperties, withSignature } from '../../structure/calls.js';
import { followsCode, isTypeScript } from '../../structure/language.js';
import { MemberLister } from '../../structure/members.js';
import { takeCall, withoutFirst } from '../../structure/take-call.js';
import { NO_ARGUMENTS, type TypeMover, ownParameters } from '../../structure/type-mover.js';
import type { TypeNode } from '../../types/type-node.js';
import { typescriptTokens } from '../../types/typescript-spelling.js';
import type { Pass, PassState } from '../pass.js';

type ValueFrom = NonNullable<Doclet['valueFrom']>;

const LONGEST_CHAIN = 100;

const isValue = ({ kind }: Doclet): boolean => !['typedef', 'interface', 'module'].includes(kind);
const isSignature = ({ kind, overload }: Doclet): boolean => kind === 'function' && overload !== 'implementation';

const isUntypedFunction = ({ kind, overload, returns, params }: Doclet): boolean =>
  kind === 'function' && !overload && !returns?.[0]?.type && !params?.some(({ type }) => type);

class Constants {
  readonly #state: PassState;
  readonly #index: PassState['index'];
  readonly #mover: TypeMover;
  readonly #lister: MemberLister;
  readonly #settled = new Set<Doclet>();
  #depth = 0;

  constructor(state: PassState) {
    this.#state = state;
    this.#index = state.index;
    this.#mover = state.mover;
    this.#lister = new MemberLister(this.#mover);
  }

  settle(doclet: Doclet): void {
    if (this.#settled.has(doclet) || this.#depth > LONGEST_CHAIN) return;
    this.#settled.add(doclet);
    this.#depth++;
    const checked = this.#state.checked.get(doclet);
    const isChecked =
      checked?.members &&
      !checked.members.incomplete &&
      (doclet.type || doclet.kind !== 'constant' || callsIn(checked.members, '[call]').length);
    if (isChecked) this.#takeChecked(doclet, checked);
    else if (doclet.valueFrom && doclet.kind === 'constant' && !doclet.type) this.#follow(doclet, doclet.valueFrom);
    this.#depth--;
    if (!isChecked) this.#takeCallsOfType(doclet);
  }

  /** Beside a type of its name, a constant is that type's companion, and shares its page. */
  #isCompanion(doclet: Doclet): boolean {
    return this.#index.all(doclet.longname).some((each) => each !== doclet && each.kind !== 'module');
  }

  #takeChecked(doclet: Doclet, checked: Checked): void {
    if (doclet.kind === 'class') return becomeClass(this.#state, doclet, checked);
    const { valueFrom, type, inferred } = doclet;
    // The checker does not know the comment of what is bound or destructured.
    const values = valueFrom && !valueFrom.typeArguments ? this.#valuesBehind(doclet, valueFrom) : [];
    const calls = callsIn(checked.members, '[call]');
    if (valueFrom?.partOf && values[0]?.description && calls.length === 0) doclet.description ??= values[0].description;
    const isWrittenOut = doclet.kind === 'function' && type && !inferred && !isUntypedFunction(doclet);
    if (calls.length === 0 || (type && !inferred && this.#isCompanion(doclet))) return;
    checked.members &&= {
      ...checked.members,
      members: checked.members.members.filter(({ name }) => name !== '[call]'),
    };
    if (isWrittenOut) return;
    if (inferred && /[({]/.test(type ? this.#mover.types.textOf(type).replace(/<.*>$/s, '') : '')) delete doclet.type;
    // What JavaScript's tags say is written, and so is never replaced.
    if (!isTypeScript(doclet) && doclet.params?.some((param) => param.type)) return void (doclet.kind = 'function');
    const described = calls.map((call) => describedCall(this.#state, call, doclet, this.#callsOf(values)[0]));
    const [result] = doclet.returns ?? [];
    if (result && isTypeScript(doclet))
      doclet.returns = [{ ...result, type: undefined }].map(({ type, ...said }) => said);
    const forms = this.#becomeFunction(doclet, described);
    doclet.computed = true;
    forms.forEach((form, i) => {
      form.computed = true;
      this.#state.checked.set(form, { ...(form === doclet && checked), options: optionsOf(calls[i] ?? {}) });
    });
  }

  #takeCallsOfType(doclet: Doclet): void {
    const type = doclet.kind === 'constant' || isUntypedFunction(doclet) ? this.#typeOf(doclet) : undefined;
    if (!type || this.#isCompanion(doclet)) return;
    const calls = callsOf(type, doclet, this.#lister);
    if (calls.length === 0) return;
    // The calls take the type's place in the signature, and readers still need a way to its other members.
    const owners = ownersOfProperties(type, doclet, this.#lister);
    this.#becomeFunction(doclet, calls);
    if (owners.length) doclet.see = [...(doclet.see ?? []), ...owners.map((longname) => `{@link ${longname}}`)];
  }

  #typeOf(doclet: Doclet): TypeNode | undefined {
    const type = this.#mover.treeOf(doclet.type);
    return type && this.#mover.qualify(type, doclet, ownParameters(doclet));
  }

  #valuesAt(longname: string | undefined): Doclet[] {
    for (const doclet of [...this.#index.all(longname ?? '')]) this.settle(doclet);
    return this.#index.all(longname ?? '').filter(isValue);
  }

  /** What `a.b.c` names, going through the types of the values on the way. */
  #find(path: readonly string[], from: Doclet): Doclet[] {
    const [head = ''] = path;
    const isImported = this.#index.graph.fileOf(from)?.imports.has(head);
    for (let length = path.length; length > 0; length--) {
      let found = this.#valuesAt(this.#index.resolve(path.slice(0, length).join('.'), from));
      if (found.length === 0) continue;
      // A global, such as `fetch`, is not the package's export of that name.
      if (found.includes(from) || !(isImported || shareFile(from, found[0]))) return [];
      for (const step of path.slice(length)) {
        const type = found[0] && this.#typeOf(found[0]);
        found = type ? membersNamed(step, type, from, this.#lister) : [];
      }
      return found;
    }
    return [];
  }

  #callsOf(values: readonly Doclet[]): Doclet[] {
    const [value] = values;
    const written = value && value.kind !== 'function' && withSignature(value, this.#mover);
    if (written) return [written];
    const type = value && this.#typeOf(value);
    const declared = type ? callsOf(type, value, this.#lister) : [];
    return declared.length ? declared : values.filter(isSignature);
  }

  /** The member that `const { name }: Type` takes. */
  #findInType(name: string, written: string, from: Doclet): Doclet[] {
    const type = this.#mover.types.tree(written);
    return type ? membersNamed(name, this.#mover.qualify(type, from, NO_ARGUMENTS), from, this.#lister) : [];
  }

  #valuesBehind(doclet: Doclet, { path, partOf }: ValueFrom): Doclet[] {
    return partOf?.type ? this.#findInType(path.at(-1) ?? '', partOf.type, doclet) : this.#find(path, doclet);
  }

  #follow(doclet: Doclet, valueFrom: ValueFrom): void {
    const { partOf, bound, typeArguments } = valueFrom;
    const values = this.#valuesBehind(doclet, valueFrom);
    const calls = this.#callsOf(values);
    if (typeArguments) return this.#takeResult(doclet, calls, typeArguments);
    this.#becomeFunction(
      doclet,
      calls.map((call) => withoutFirst(bound ?? 0, call)),
    );
    const [value] = values;
    const type = value && !value.isEnum && calls.length === 0 && bound === undefined && this.#typeOf(value);
    if (type) doclet.type = this.#mover.typeAt(type, doclet);
    if (partOf && value?.description && calls.length === 0) doclet.description ??= value.description;
  }

  /** A result that depends on the arguments, through overloads or type parameters, is left to inference. */
  #takeResult(doclet: Doclet, calls: readonly Doclet[], typeArguments: readonly string[]): void {
    const mover = this.#mover;
    const given = typeArguments
      .flatMap((text) => mover.types.tree(text) ?? [])
      .map((type) => mover.qualify(type, doclet, NO_ARGUMENTS));
    const results = calls.map((call) => {
      const result = call.returns?.length === 1 ? mover.treeOf(call.returns[0]?.type) : undefined;
      const args = given.length ? mover.argumentsFor(call, given) : NO_ARGUMENTS;
      const open = [
        'this',
        ' is ',
        'asserts ',
        ...(call.typeParams ?? []).map(({ name }) => name).filter((name) => !args.has(name)),
      ];
      if (!result || typescriptTokens(result).some(({ text }) => open.includes(text))) return undefined;
      const text = mover.spell(mover.qualify(result, call, args), doclet);
      return call.async && !text.includes('Promise') ? `Promise<${text}>` : text;
    });
    if (results[0] && results.every((text) => text === results[0]))
      doclet.type = mover.types.read(results[0]).param.type;
  }

  /** Of several calls each becomes an overload, and the constant's own comment describes them all. Gives the forms. */
  #becomeFunction(doclet: Doclet, declared: readonly Doclet[]): Doclet[] {
    const calls = declared.map((call) => this.#mover.applied(call, NO_ARGUMENTS, doclet));
    if (!calls[0]) return [];
    doclet.kind = 'function';
    if (calls.length === 1) return [takeCall(doclet, calls[0])];
    const { description, examples, exceptions, see, summary, remarks, formerNames, valueFrom, ...shared } = doclet;
    doclet.overload = 'implementation';
    return calls.map((call) => {
      const params = shared.params?.filter(({ name }) =>
        call.params?.some((param) => param.name === name && !param.description),
      );
      const form = takeCall({ ...shared, params, returns: [], comment: '', overload: 'signature' }, call);
      this.#index.add(form);
      return form;
    });
  }
}

/** Gives a constant the calls of its type, or the signature or result of the function that its value comes from. */
export const constantTypes: Pass = (state) => {
  const constants = new Constants(state);
  const candidates = state.index.doclets.filter((doclet) => {
    const { kind, type, valueFrom, scope } = doclet;
    if (state.checked.get(doclet)?.members) return kind !== 'typedef' && kind !== 'interface';
    return valueFrom ?? (type && scope !== 'instance' && (kind === 'constant' || kind === 'function'));
  });
  for (const doclet of candidates) if (followsCode(state, doclet) && !doclet.undocumented) constants.settle(doclet);
  for (const doclet of candidates) if (doclet.valueFrom) delete doclet.valueFrom;
};
