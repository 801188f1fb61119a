// Gives each symbol of both sides a name in one program. A symbol that both sides export has one name and stands for its
// new self, so a change to it is no change to what mentions it, and classes and enums stay the same nominal types.
import type { ApiSymbol } from '@docweave/doclets';
import type { Model } from '../compare/model.js';
import { type Mention, comparable, edited } from './type-text.js';
import { type Written, callableText, genericsText, typeText } from './written.js';

/** A symbol of one side. */
export interface Target {
  model: Model;
  longname: string;
}

/** How to spell a type. */
export interface Spelling {
  /** Other names for type parameters. */
  params?: ReadonlyMap<string, string>;
  /** What stands for `this`. */
  self?: string;
  /** Writes methods as properties, whose parameters the checker compares strictly. */
  isStrict?: boolean;
  /** Writes setters as methods, since assignability ignores what a setter takes. */
  hasSetters?: boolean;
  /** Takes the place of the usual name for some mentions. */
  nameOf?(target: Target, mention: Mention): string | undefined;
  /** What stands for each `any` that values come out of. */
  any?: string;
}

/** A bundler numbers the names that clash, and so does the package view. */
export const baseName = ({ name }: Pick<ApiSymbol, 'name'>): string =>
  name.replace(/\$\d+$/, '').replace(/[^\w$]/g, '_');

export const MARK = 'ᐅ';

/** Every type that a symbol's declaration holds, its members' included. */
export function textsOf({ model, longname }: Target): Written[] {
  const own = model.all(longname);
  return [...own, ...model.members(longname).filter(({ supporting }) => !supporting)].flatMap((symbol) => {
    const { typeParams, extends: parents = [], signatures, kind, setterType } = symbol;
    const generics = typeParams && `${genericsText(typeParams)}() => void`;
    const constructors = kind === 'class' && signatures ? callableText(signatures) : undefined;
    const texts = [generics, ...parents, constructors, typeText(symbol), setterType];
    return texts.flatMap((text) => (text === undefined ? [] : { text, symbol }));
  });
}

const keyOf = ({ model, longname }: Target): string => `${model.side} ${longname}`;

/** All of a declaration but its types. */
function outlineOf({ model, longname }: Target): string {
  const marks = ({ kind, scope, optional, readonly, access, abstract, isEnum, nominal }: ApiSymbol): unknown[] => [
    kind,
    scope === 'instance',
    optional,
    readonly,
    access,
    abstract,
    isEnum,
    nominal,
  ];
  const members = model.members(longname).map((member) => [member.name, ...marks(member)]);
  return JSON.stringify([model.all(longname).map(marks), members]);
}

/** The names of one comparison. */
export class Names {
  readonly #targets = new Map<string, Target>();
  readonly #numbers = new Map<string, number>();
  /** For each symbol that is not shared: a number that equal declarations have in common, whatever their names. */
  readonly #classes = new Map<string, number>();
  readonly #ownTexts = new Map<string, string>();
  readonly #classNames = new Map<number, string>();
  /** The names that are neither side's own, such as `Promise`, each with the type that it is to mean. */
  readonly foreign = new Map<string, { name: string; source: string; isValue: boolean }>();

  constructor(
    readonly old: Model,
    readonly now: Model,
  ) {
    this.#classify();
  }

  /** The symbol that a name in a type means. */
  targetOf({ name, isBinding }: Mention, { symbol }: Written, model: Model): Target | undefined {
    const longname = isBinding ? undefined : model.follow(symbol.references?.[name] ?? name);
    return longname && model.all(longname).some(({ exportedFrom }) => !exportedFrom) ? { model, longname } : undefined;
  }

  /** The symbols that one mentions and that are not shared, in order. */
  #unsharedIn(target: Target, texts = textsOf(target)): Target[] {
    const { model } = target;
    return texts
      .flatMap(
        (written) =>
          model.read(written.text)?.mentions.flatMap((each) => this.targetOf(each, written, model) ?? []) ?? [],
      )
      .filter(({ longname }) => !model.shared.has(longname));
  }

  /** Splits the unshared symbols into classes by their own text, and then by the classes of what they mention. */
  #classify(): void {
    const targets = [this.old, this.now].flatMap((model) =>
      [...model.longnames]
        .filter((longname) => !model.shared.has(longname) && model.isNameable(longname))
        .map((longname) => ({ model, longname })),
    );
    const nameOf = ({ model, longname }: Target): string | undefined => (model.shared.has(longname) ? undefined : MARK);
    const edges = targets.map((target) => this.#unsharedIn(target).map(keyOf));
    for (const target of targets) {
      const texts = textsOf(target).map((written) => {
        const params = new Map(target.model.typeParamsAround(written.symbol).map((name, i) => [name, `P${i}`]));
        return comparable(this.spell(written, target.model, { nameOf, params }));
      });
      this.#ownTexts.set(keyOf(target), outlineOf(target) + texts.join('\n'));
    }
    let texts = targets.map((target) => this.#ownTexts.get(keyOf(target)) ?? '');
    for (let count = 0; ;) {
      const numbers = new Map<string, number>();
      texts.forEach((text, i) =>
        this.#classes.set(keyOf(targets[i] as Target), numbers.get(text) ?? numbers.set(text, numbers.size).size - 1),
      );
      if (numbers.size === count) return;
      count = numbers.size;
      texts = targets.map((target, i) =>
        [keyOf(target), ...(edges[i] ?? [])].map((key) => this.#classes.get(key)).join(),
      );
    }
  }

  #register(stem: string, key: string, target: Target): string {
    if (!this.#numbers.has(key)) this.#numbers.set(key, this.#numbers.size);
    const name = `${stem}${MARK}${this.#numbers.get(key)}`;
    if (!this.#targets.has(name)) this.#targets.set(name, target);
    return name;
  }

  /** The name of a symbol as it is on its own side. What it mentions is still shared. */
  ownName(target: Target): string {
    const [symbol = { name: '_' }] = target.model.all(target.longname);
    return this.#register(baseName(symbol).replace(/^\d/, '_'), keyOf(target), target);
  }

  /** The name by which other declarations mention a symbol. */
  nameOf(target: Target): string {
    const shared = target.model.shared.get(target.longname);
    if (shared !== undefined) return this.ownName({ model: this.now, longname: shared });
    const number = this.#classes.get(keyOf(target));
    if (number === undefined) return this.ownName(target);
    if (!this.#classNames.has(number)) this.#classNames.set(number, this.ownName(target));
    return this.#classNames.get(number) as string;
  }

  /** The new version of an old type that users cannot import, going by its name. */
  twinOf(longname: string): Target | undefined {
    const [before, after] = [this.old, this.now].map(
      (model) => model.all(longname).find(({ typeParams }) => typeParams)?.typeParams?.length,
    );
    const isKept = !this.old.shared.has(longname) && this.now.all(longname).length > 0 && before === after;
    return isKept ? { model: this.now, longname } : undefined;
  }

  targetNamed(name: string): Target | undefined {
    return this.#targets.get(name);
  }

  #foreignName({ name, isValue }: Mention, { symbol }: Written, model: Model): string {
    const [first = '', ...rest] = name.split('.');
    const passedOn = model.all(model.follow(symbol.references?.[name] ?? '')).find(({ exportedFrom }) => exportedFrom);
    const other = model === this.old ? this.now : this.old;
    const imported = passedOn?.exportedFrom
      ? { from: passedOn.exportedFrom, name: passedOn.name }
      : (model.api.imports?.[first] ?? other.api.imports?.[first]);
    const steps = [...(imported && imported.name !== '*' ? [imported.name] : []), ...(passedOn ? [] : rest)];
    const source = imported
      ? [`import(${JSON.stringify(imported.from.replace(/^node:/, ''))})`, ...steps].join('.')
      : name;
    const key = `${isValue} ${source}`;
    const known = this.#numbers.get(key) ?? this.#numbers.set(key, this.#numbers.size).size - 1;
    const id = `${(imported ? (steps.at(-1) ?? first) : name).replace(/\W/g, '_')}${MARK}${known}`;
    this.foreign.set(id, { name, source, isValue });
    return id;
  }

  /** A type as the program has it. One that does not parse is a type of its own, equal only to the same text. */
  spell(written: Written, model: Model, spelling: Spelling = {}): string {
    const read = model.read(written.text);
    if (!read) return JSON.stringify(written.text);
    const bound = new Set([
      ...model.typeParamsAround(written.symbol),
      ...read.mentions.filter(({ isBinding }) => isBinding).map(({ name }) => name),
    ]);
    const edits = read.mentions.map((mention) => {
      const [first = ''] = mention.name.split('.');
      const isLocal = mention.isValue
        ? first === 'this' || new RegExp(`[(,] ?(\\.{3})?${first.replaceAll('$', '\\$')}\\??:`).test(written.text)
        : bound.has(first);
      const renamed = mention.isValue ? undefined : spelling.params?.get(mention.name);
      if (renamed ?? isLocal) return { ...mention, text: renamed ?? mention.name };
      const target = this.targetOf(mention, written, model);
      return {
        ...mention,
        text: target
          ? (spelling.nameOf?.(target, mention) ?? this.nameOf(target))
          : this.#foreignName(mention, written, model),
      };
    });
    const { self, any, isStrict, hasSetters } = spelling;
    return edited(written.text, [
      ...edits,
      ...(self ? read.thisTypes.map((span) => ({ ...span, text: self })) : []),
      ...(any
        ? read.anys.filter(({ flow, isComputed }) => flow === 1 && !isComputed).map((span) => ({ ...span, text: any }))
        : []),
      ...(hasSetters ? read.setters : []).flatMap(({ start, keyEnd, end }) => [
        { start, end: keyEnd, text: `${JSON.stringify(written.text.slice(start, keyEnd))}: ` },
        { start: end, end, text: ' => void' },
      ]),
      ...(isStrict ? read.methods : []).flatMap(({ start, end }) => [
        { start, end: start, text: ': { ' },
        { start: end, end, text: ' }' },
      ]),
    ]);
  }

  /** Where two lists of types differ only through a type that users cannot import: the innermost such type. */
  causeOf(
    old: Target,
    oldTexts: Written[],
    now: Target,
    newTexts: Written[],
    seen = new Set<string>(),
  ): string | undefined {
    const [before, after] = [this.#unsharedIn(old, oldTexts), this.#unsharedIn(now, newTexts)];
    for (const [i, was] of before.entries()) {
      const is = after[i];
      if (!is || before.length !== after.length || this.nameOf(was) === this.nameOf(is) || seen.has(keyOf(was)))
        continue;
      seen.add(keyOf(was));
      const isSameText = this.#ownTexts.get(keyOf(was)) === this.#ownTexts.get(keyOf(is));
      const cause = isSameText
        ? this.causeOf(was, textsOf(was), is, textsOf(is), seen)
        : is.model.all(is.longname)[0]?.name;
      if (cause) return cause;
    }
    return undefined;
  }
}
