// Writes the symbols of an API as TypeScript declarations, for the checker to read.
import type { ApiSymbol, ApiTypeParam } from '@docweave/doclets';
import { isType, isValue } from '../compare/model.js';
import { MARK, type Names, type Spelling, type Target, baseName } from './names.js';
import { callableText, genericsText, signatureText, typeText } from './written.js';

const NAME = new RegExp(`[\\w$]+${MARK}\\d+`, 'g');
/** Starts the name of the property that makes a class nominal. */
export const BRAND = 'instance$';
const OPAQUE_PARAMS = Array.from({ length: 12 }, (_, i) => `T${i}`);

/** A member's name as a key. One that the program cannot spell, such as `[kind]`, becomes a string. */
export function keyText(name: string): string {
  if (/^\[(Symbol\.\w+|[\w$]+: .+)\]$|^[\w$]+$/.test(name)) return name;
  return JSON.stringify(name.replace(/^(["'])(.*)\1$/, '$2'));
}

/** Writes the declarations that some code needs. */
export class DeclarationWriter {
  readonly #written = new Map<string, string>();

  constructor(readonly names: Names) {}

  #spell(text: string, symbol: ApiSymbol, { model, longname }: Target): string {
    // The API's own types are to relate as they do for users. Two versions of one are compared strictly.
    return this.names.spell({ text, symbol }, model, {
      isStrict: !model.shared.has(longname),
      nameOf: this.#selfOf({ model, longname }),
    });
  }

  /** Where an old type mentions itself, it means its new self. Else the checker compares the two again at every depth. */
  #selfOf({ model, longname }: Target): Spelling['nameOf'] {
    const twin = model === this.names.old ? this.names.twinOf(longname) : undefined;
    return (target) => (twin && target.longname === longname ? this.names.nameOf(twin) : undefined);
  }

  #generics(symbol: ApiSymbol | undefined, target: Target): string {
    const list = symbol?.typeParams?.map(({ isConst, ...rest }): ApiTypeParam => rest);
    return symbol && list
      ? this.#spell(`${genericsText(list)}() => void`, symbol, target).replace(/\(\) => void$/, '')
      : '';
  }

  #member(member: ApiSymbol, target: Target): string {
    const { name, optional, readonly, signatures, type, setterType } = member;
    const key = keyText(name) + (optional ? '?' : '');
    const prefix = name === '[call]' ? '' : name === '[new]' ? 'new ' : key;
    const isMethod = signatures && !type && (prefix !== key || target.model.shared.has(target.longname));
    const text = isMethod
      ? `{ ${signatures.map((each) => prefix + signatureText(each)).join('; ')} }`
      : `{ ${readonly ? 'readonly ' : ''}${key}: ${typeText(member) ?? setterType ?? 'any'} }`;
    const spelled = this.names.spell({ text, symbol: member }, target.model, { nameOf: this.#selfOf(target) });
    return spelled.startsWith('{') ? spelled.slice(1, -1) : `${key}: any`;
  }

  #type(name: string, target: Target): string {
    const { model, longname } = target;
    const symbols = model.all(longname).filter(isType);
    const generics = this.#generics(
      symbols.find(({ typeParams }) => typeParams),
      target,
    );
    const aliased = symbols.find((symbol) => symbol.kind === 'typedef' && typeText(symbol));
    if (aliased) return `type ${name}${generics} = ${this.#spell(typeText(aliased) ?? '', aliased, target)};`;
    const parents = symbols.flatMap((symbol) =>
      (symbol.extends ?? []).map((text) => this.#spell(text, symbol, target)),
    );
    const members = model.instanceMembers(longname).map((member) => this.#member(member, target));
    // Only its own instances and those of its heirs are of a class with private members.
    const brands = symbols.filter(({ nominal }) => nominal).map((symbol) => `${MARK}${BRAND}${baseName(symbol)}: true`);
    const named = parents.filter((parent) => !parent.startsWith('"'));
    return `interface ${name}${generics}${named.length ? ` extends ${named.join(', ')}` : ''} { ${[...members, ...brands].join(';\n')} }`;
  }

  #value(name: string, target: Target): string {
    const { model, longname } = target;
    const symbols = model.all(longname).filter(isValue);
    const parts = symbols.flatMap((symbol) => {
      const { kind, typeParams, signatures = [{ params: [] }], abstract } = symbol;
      if (kind !== 'class') return typeText(symbol) ? `(${this.#spell(typeText(symbol) ?? '', symbol, target)})` : [];
      const self = `${MARK}self${typeParams ? `<${typeParams.map((each) => each.name).join(', ')}>` : ''}`;
      const text = callableText(
        signatures.map((each) => ({ ...each, typeParams, returns: 'void' })),
        'new ',
      );
      const constructors = this.#spell(text, symbol, target).replaceAll(
        /\): void(?=; new | }$)/g,
        `): ${self.replace(`${MARK}self`, name)}`,
      );
      return [
        ...(abstract ? [] : [constructors]),
        `{ prototype: ${name}${typeParams ? `<${typeParams.map(() => 'any').join()}>` : ''} }`,
      ];
    });
    const statics = model.members(longname).filter((member) => member.scope === 'static' && isValue(member));
    const fields = statics.map(
      (member) =>
        `${keyText(member.name)}: typeof ${this.names.nameOf({ model, longname: model.follow(member.longname) })}`,
    );
    const whole = [
      ...parts,
      ...(fields.length && !symbols.some(({ type }) => type) ? [`{ ${fields.join('; ')} }`] : []),
    ];
    return `const ${name}: ${whole.join(' & ') || 'any'};`;
  }

  #enum(name: string, { model, longname }: Target): string {
    const members = model
      .members(longname)
      .map(({ name: key, value }, i) => [keyText(key), JSON.stringify(value ?? i)]);
    if (model.shared.has(longname)) return `enum ${name} { ${members.map((each) => each.join(' = ')).join(', ')} }`;
    // Users cannot name this one, so only its values matter.
    const values = members.map(([, value]) => value).join(' | ') || 'never';
    return `type ${name} = ${values}; const ${name}: { ${members.map((each) => each.join(': ')).join('; ')} };`;
  }

  #declare(name: string, target: Target): string {
    const { model, longname } = target;
    const symbols = model.all(longname);
    const [{ memberof = '', name: key = '' } = {}] = symbols;
    if (symbols.some(({ isEnum }) => isEnum)) return this.#enum(name, target);
    if (model.all(memberof).some(({ isEnum }) => isEnum)) {
      const member = `(typeof ${this.names.nameOf({ model, longname: memberof })})[${JSON.stringify(key)}]`;
      return `type ${name} = ${member}; const ${name}: ${name};`;
    }
    return `${this.#type(name, target)}\n${this.#value(name, target)}`;
  }

  /**
   * The declarations of all that some code names, and of all that those name.
   * @returns Also the foreign names among them, which are left for the caller to define.
   */
  declarationsFor(code: string): { text: string; foreign: string[] } {
    const needed = new Set(code.match(NAME));
    const texts: string[] = [];
    for (const name of needed) {
      const target = this.names.targetNamed(name);
      if (!target) continue;
      if (!this.#written.has(name)) this.#written.set(name, this.#declare(name, target));
      const text = this.#written.get(name) ?? '';
      texts.push(text);
      for (const other of text.match(NAME) ?? []) needed.add(other);
    }
    return { text: texts.join('\n'), foreign: [...needed].filter((name) => this.names.foreign.has(name)) };
  }
}

/** A type of a dependency that is not installed. It equals itself alone, and passes its arguments on. */
export function opaqueDeclaration(name: string): string {
  const params = OPAQUE_PARAMS.map((each) => `${each} = any`).join(', ');
  return `interface ${name}<${params}> { ${MARK}${BRAND}${name.replace(MARK, '$')}: [${OPAQUE_PARAMS.join(', ')}] } const ${name}: ${name};`;
}

/** Puts the types that foreign names stand for in their places. */
export const withForeign = (text: string, sourceOf: (name: string) => string | undefined): string =>
  text.replace(NAME, (name) => sourceOf(name) ?? name);

/** A message of the checker's, with the names that users know. */
export const withoutMarks = (text: string): string =>
  text.replace(new RegExp(`${MARK}\\d+`, 'g'), '').replaceAll(MARK, '');
