import querystring from 'node:querystring';
import { cast } from './values.js';

interface Option {
  shortName: string | null;
  longName: string;
  hasValue?: boolean;
  helpText?: string;
  canHaveMultiple?: boolean;
  coercer?(value: string | true): unknown;
  ignore?: boolean;
}

type Values = Record<string, unknown> & { _: string[] };

/** The class of `jsdoc/opts/argparser`, which some templates use for flags of their own. */
export class ArgParser {
  readonly #options: Option[] = [];

  addOption(
    shortName: string | null,
    longName: string,
    hasValue: boolean,
    helpText?: string,
    canHaveMultiple?: boolean,
    coercer?: Option['coercer'],
  ): this {
    this.#options.push({ shortName, longName, hasValue, helpText, canHaveMultiple, coercer });
    return this;
  }

  addIgnoredOption(shortName: string | null, longName: string): this {
    this.#options.push({ shortName, longName, ignore: true });
    return this;
  }

  help(): string {
    const lines = this.#options
      .filter(({ ignore }) => !ignore)
      .map(({ shortName, longName, hasValue, helpText = '' }) =>
        `    ${shortName ? `-${shortName}, ` : ''}--${longName}${hasValue ? ' <value>' : ''}    ${helpText}`.trimEnd(),
      );
    return ['Options:', ...lines].join('\n');
  }

  parse(args: readonly string[], defaults: object = {}): Values {
    const values: Values = { ...defaults, _: [] };
    const rest = [...args];
    for (let arg; (arg = rest.shift()?.toString()) !== undefined;) {
      if (!arg.startsWith('-')) {
        values._.push(arg);
        continue;
      }
      const option = this.#options.find(({ shortName, longName }) => [`-${shortName}`, `--${longName}`].includes(arg));
      if (!option) throw new Error(`${arg} is not a flag.`);
      if (option.hasValue && (rest[0]?.startsWith('-') ?? true)) throw new Error(`${arg} needs a value.`);
      const { longName, hasValue, canHaveMultiple, coercer, ignore } = option;
      const written = hasValue ? (rest.shift() as string) : true;
      const value = coercer ? coercer(written) : written;
      if (!ignore) values[longName] = canHaveMultiple && longName in values ? [values[longName], value].flat() : value;
    }
    return values;
  }
}

/** JSDoc's flags. A letter follows a comma, `=` marks one that takes a value, and `+` one that may repeat. */
const FLAGS = `access,a=+ configure,c= destination,d= debug encoding,e= help,h match=+ nocolor private,p package,P=
  pedantic query,q= recurse,r readme,R= template,t= test,T tutorials,u= version,v verbose explain,X`;

/** Makes `jsdoc/opts/args`. */
export function createArgs(): object {
  const parser = new ArgParser();
  for (const [, name = '', letter = null, value, repeats] of FLAGS.matchAll(/(\w+)(?:,(\w))?(=)?(\+)?/g)) {
    const coercer =
      name === 'query' ? (text: string | true): unknown => cast({ ...querystring.parse(String(text)) }) : undefined;
    parser.addOption(letter, name, Boolean(value), '', Boolean(repeats), coercer);
  }
  parser.addIgnoredOption('l', 'lenient');
  let last: Values | undefined;
  return {
    parse: (args: string | string[] = []) => (last = parser.parse(Array.isArray(args) ? args : args.split(/\s+/))),
    help: () => parser.help(),
    get: (name?: string) => (name === undefined ? last : last?.[name]),
  };
}
