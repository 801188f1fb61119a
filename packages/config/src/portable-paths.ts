import { isObject } from './config.js';

/** The settings that hold paths, the built-in templates' included. */
const PATH_KEY =
  /^(plugins|source\.exclude|opts\.(destination|package|readme|template|tsconfig|tutorials)|docs\.(resources|content\.src)|templates\.(default\.|jsplate\.|D\.)?(css|cssFile|favicon|labels|scripts|layoutFile|logo|views|staticFiles\.(include|exclude|paths)))$/;
const SECTION_KEY = /^(|source|opts|docs(\.content)?|templates(\.default|\.jsplate|\.D)?(\.staticFiles)?)$/;

/** Backslashes in a path come from Windows, and must work elsewhere too. */
export const portable = (written: string): string => written.replaceAll('\\', '/');

/** A copy of some settings with forward slashes in every path. */
export function withPortablePaths(value: unknown, key = ''): unknown {
  if (!PATH_KEY.test(key) && !SECTION_KEY.test(key)) return value;
  if (Array.isArray(value)) return value.map((item) => withPortablePaths(item, key));
  if (PATH_KEY.test(key)) return typeof value === 'string' ? portable(value) : value;
  if (!isObject(value)) return value;
  const entries = Object.entries(value).map(([name, inner]) => [
    name,
    withPortablePaths(inner, key ? `${key}.${name}` : name),
  ]);
  return Object.fromEntries(entries);
}
