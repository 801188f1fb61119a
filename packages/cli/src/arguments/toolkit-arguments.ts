import fs from 'node:fs';
import path from 'node:path';
import { isToolkitTemplate } from '@docweave/config';

/** Toolkit's options, under the one-letter keys of its configuration. */
interface ToolkitOptions {
  D?: Record<string, string>;
  E?: string[];
  [key: string]: unknown;
}

/** Toolkit's long flags, but for those that docweave spells the same. */
const LETTERS = new Map(
  Object.entries({
    allfunctions: 'a',
    conf: 'c',
    define: 'D',
    directory: 'd',
    exclude: 'E',
    ext: 'x',
    multiple: 'm',
    multiples: 'm',
    nocode: 'n',
    out: 'o',
    quiet: 'q',
    securemodules: 'S',
    suppress: 's',
    unique: 'u',
  }),
);
const SWITCHES = 'amnqSsuv';
/** Flags that nobody writes who does not mean Toolkit's. */
const TOOLKIT_STYLE = /^-[a-zA-Z]=|^--(conf|define|directory)=|^--recurse=\d|^--(allfunctions|nocode|securemodules)$/;
const ACCESS_LEVELS = /^((all|package|private|protected|public|undefined)(,|$))+$/;

/** The value of one of docweave's flags, in any spelling. */
function valueOf(args: readonly string[], flag: RegExp): string | undefined {
  const at = args.findIndex((arg) => flag.test(arg.replace(/=[^]*/, '')));
  return at < 0 ? undefined : (/=([^]*)/.exec(args[at] ?? '')?.[1] ?? args[at + 1]);
}

const hasConfiguration = (args: readonly string[], cwd: string): boolean =>
  valueOf(args, /^(-c|--conf|--configure)$/) !== undefined ||
  fs.readdirSync(cwd).some((name) => /^(docweave\.config\.|\.?jsdoc\.json$)/.test(name));

/** A flag's letter and value. The letter is empty for anything that is not Toolkit's. */
function readFlag(arg: string): { letter: string; value?: string } {
  const [, short, long = '', value] = /^(?:-([a-zA-Z])|--([a-z]+))(?:=([^]*))?$/.exec(arg) ?? [];
  const isDepth = long === 'recurse' && /^\d/.test(value ?? '');
  // Ant and Windows pass on the quotes around a value.
  return { letter: short ?? (isDepth ? 'r' : LETTERS.get(long)) ?? '', value: value?.replace(/^"([^]*)"$/, '$1') };
}

/** Whether a switch of Toolkit's is rather JSDoc's flag of the same letter, with its value after it. */
function takesNext(arg: string, next: string | undefined, hasTutorials: boolean): boolean {
  if (next === undefined || next.startsWith('-')) return false;
  if (arg === '-a') return ACCESS_LEVELS.test(next);
  return arg === '-q' ? next.includes('=') : arg === '-u' && hasTutorials;
}

/** Takes JsDoc Toolkit's flags out of a command line, as the one-letter keys of its configuration. */
export function takeToolkitFlags(
  args: readonly string[],
  cwd: string,
): { rest: string[]; options: Record<string, unknown> } {
  const template = valueOf(args, /^(-t|--template)$/);
  const hasToolkitTemplate = template !== undefined && isToolkitTemplate(path.resolve(cwd, template));
  if (!hasToolkitTemplate && !args.some((arg) => TOOLKIT_STYLE.test(arg))) return { rest: [...args], options: {} };

  const hasToolkitConf = template === undefined && args.some((arg) => /^(-c|--conf)=/.test(arg));
  const hasTutorials = !hasToolkitTemplate && !hasToolkitConf;
  const options: ToolkitOptions = {};
  const rest = args.flatMap((arg, i) => {
    const { letter, value } = readFlag(arg);
    if (!letter) return arg;
    if (value === undefined) {
      if (letter === 'Z') return '--explain';
      if (!SWITCHES.includes(letter) || takesNext(arg, args[i + 1], hasTutorials)) return arg;
      options[letter] = true;
    } else if (letter === 'D') {
      const [name = '', ...text] = value.split(':');
      options.D = { ...options.D, [name]: text.join(':') };
    } else if (letter === 'E') options.E = [...(options.E ?? []), value];
    else if ('orx'.includes(letter)) options[letter] = value;
    else if (`${SWITCHES}p`.includes(letter) && /^(true|false)$/.test(value)) options[letter] = value === 'true';
    else return [`-${letter}`, value];
    return [];
  });
  // Toolkit reads files whose names begin with an underscore, which JSDoc's default pattern leaves out.
  if (hasToolkitTemplate && !hasConfiguration(args, cwd)) options.E ??= [];
  return { rest, options };
}
