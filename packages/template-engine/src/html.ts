const ENTITIES: Readonly<Record<string, string>> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };
const CHARACTERS: Readonly<Record<string, string>> = { amp: '&', lt: '<', gt: '>', quot: '"', '#39': "'", nbsp: ' ' };

/** Makes text safe inside an element or a double-quoted attribute. */
export function escapeHtml(text: string): string {
  return /[&<>"]/.test(text) ? text.replace(/[&<>"]/g, (char) => ENTITIES[char] ?? char) : text;
}

/** The text of some well-formed HTML, on one line. */
export function textOfHtml(html: string): string {
  const spaced = html.replace(/<(\/(?:p|li|h\d|pre|td|th|div)|br ?\/?)>|<[^<>]*>/g, (_, block?: string) =>
    block ? ' ' : '',
  );
  return spaced
    .replace(/&(amp|lt|gt|quot|#39|nbsp);/g, (_, name: string) => CHARACTERS[name] ?? '')
    .replace(/\s+/g, ' ')
    .trim();
}
