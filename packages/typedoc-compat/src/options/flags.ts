import { GLOBS, LISTS, type Options, SWITCHES, SWITCH_GROUPS, isOption, recordOf } from './catalog.js';

/** Such as `--out`, `-out=docs` or `--validation.invalidLink`. */
const FLAG = /^--?([a-zA-Z]{2,})(?:\.([^=]+))?(?:=([^]*))?$/;

const truthOf = (text: string | undefined): boolean | undefined =>
  /^(true|false)$/i.test(text ?? '') ? text?.toLowerCase() === 'true' : undefined;

/**
 * Takes TypeDoc's flags out of a command line. It gives no options unless `--typedoc` or a flag that only TypeDoc has is
 * among them. A flag that lacks its value stays, for the caller to report.
 */
export function takeTypedocFlags(args: readonly string[]): { rest: string[]; options?: Options } {
  const nameOf = (arg: string): string => FLAG.exec(arg)?.[1] ?? '';
  if (!args.some((arg) => arg === '--typedoc' || (isOption(nameOf(arg)) && nameOf(arg) !== 'readme')))
    return { rest: [...args] };
  const options: Options = {};
  const rest: string[] = [];
  const waiting = args.filter((arg) => arg !== '--typedoc');
  for (let arg = waiting.shift(); arg !== undefined; arg = waiting.shift()) {
    const [, name = '', key, inline] = FLAG.exec(arg) ?? [];
    const isSwitch = SWITCHES.has(name) || SWITCH_GROUPS.has(name) || SWITCHES.has(key ?? '');
    const takesNext = isOption(name) && inline === undefined && (!isSwitch || truthOf(waiting[0]) !== undefined);
    const written = takesNext ? waiting.shift() : inline;
    const value = isSwitch ? (truthOf(written) ?? true) : written;
    if (!isOption(name) || value === undefined) rest.push(arg);
    else if (key) options[name] = { ...recordOf(options[name]), [key]: value };
    else options[name] = LISTS.has(name) || GLOBS.has(name) ? [options[name] ?? [], value].flat() : value;
  }
  return { rest, options };
}
