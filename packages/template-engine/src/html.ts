const ENTITIES: Readonly<Record<string, string>> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };
const CHARACTERS: Readonly<Record<string, string>> = { amp: '&', lt: '<', gt: '>', quot: '"', '#39': "'", nbsp: ' ' };

const UNSAFE = /[&<>"]/g;

/** Makes text safe inside an element or a double-quoted attribute. */
export function escapeHtml(text: string): string {
  // This runs for nearly every word of a site, and a callback to `replace` is several times slower.
  let html = '';
  let done = 0;
  for (UNSAFE.lastIndex = 0; UNSAFE.test(text); done = UNSAFE.lastIndex)
    html += text.slice(done, UNSAFE.lastIndex - 1) + ENTITIES[text.charAt(UNSAFE.lastIndex - 1)];
  return done ? html + text.slice(done) : text;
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
