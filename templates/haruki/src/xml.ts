import { escapeHtml } from '@docweave/template-engine';

/** Data as XML elements. A list repeats its element. */
export function toXml(name: string, value: unknown, indent = ''): string {
  if (Array.isArray(value)) return value.map((item) => toXml(name, item, indent)).join('');
  if (value === undefined || value === '') return `${indent}<${name}/>\n`;
  // XML has no way to write most control characters.
  if (typeof value !== 'object' || value === null)
    return `${indent}<${name}>${escapeHtml(String(value).replace(/[^\P{Cc}\n\t]/gu, ''))}</${name}>\n`;
  const children = Object.entries(value).map(([key, child]) => toXml(key, child, `${indent}    `));
  return `${indent}<${name}>\n${children.join('')}${indent}</${name}>\n`;
}
