import { escapeHtml } from '@docweave/template-engine';

/** XML has no way to write most control characters, half a surrogate pair, U+FFFE or U+FFFF. */
const UNWRITABLE = /[^\P{Cc}\n\t]|[\p{Cs}\uFFFE\uFFFF]/gu;

/** Data as XML elements. A list repeats its element. */
export function toXml(name: string, value: unknown, indent = ''): string {
  if (Array.isArray(value)) return value.map((item) => toXml(name, item, indent)).join('');
  if (value === undefined || value === '') return `${indent}<${name}/>\n`;
  if (typeof value !== 'object' || value === null)
    return `${indent}<${name}>${escapeHtml(String(value).replace(UNWRITABLE, ''))}</${name}>\n`;
  const children = Object.entries(value).map(([key, child]) => toXml(key, child, `${indent}    `));
  return `${indent}<${name}>\n${children.join('')}${indent}</${name}>\n`;
}
