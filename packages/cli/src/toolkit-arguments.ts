import path from 'node:path';
import { isToolkitTemplate } from '@docweave/config/internal';

const ACCESS_LEVEL = /^(all|package|private|protected|public|undefined)\b/;

/** Takes JsDoc Toolkit's flags out of a command line, as the one-letter keys of its configuration. */
export function takeToolkitFlags(
  args: readonly string[],
  cwd: string,
): { rest: string[]; options: Record<string, unknown> } {
  const template = args[args.findIndex((arg) => arg === '-t' || arg === '--template') + 1] ?? '';
  const isToolkit = args.some((arg) => /^-[a-zA-Z]=/.test(arg)) || isToolkitTemplate(path.resolve(cwd, template));
  const options: { D?: Record<string, string>; E?: string[]; [key: string]: unknown } = {};
  const rest = args.flatMap((arg, i) => {
    const [, key = '', value] = /^-([a-zA-Z])(?:=([^]*))?$/.exec(arg) ?? [];
    if (!key || !isToolkit) return arg;
    if (value === undefined) {
      if (!'asn'.includes(key) || (key === 'a' && ACCESS_LEVEL.test(args[i + 1] ?? ''))) return arg;
      options[key] = true;
    } else if (key === 'D') {
      const [name = '', ...text] = value.split(':');
      options.D = { ...options.D, [name]: text.join(':') };
    } else if (key === 'E') options.E = [...(options.E ?? []), value];
    else if (key === 'r' || key === 'x') options[key] = value;
    else return [`-${key}`, value];
    return [];
  });
  return { rest, options };
}
