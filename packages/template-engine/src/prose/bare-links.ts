/** An address found in text, as markdown-it's `linkify` rules expect it. */
interface BareLink {
  schema: string;
  index: number;
  lastIndex: number;
  url: string;
  text: string;
}

const ADDRESS =
  /\b(?:https?|ftp):\/\/[^\s<>"`/][^\s<>"`]{0,2000}|(?<![\w.+-])[\w.+-]{1,64}@(?:[\w-]{1,63}\.){1,8}[a-z]{2,20}\b/gi;
const OPENERS: Readonly<Record<string, string>> = { ')': '(', ']': '[', '}': '{' };

/** Cuts an address at a bracket that it did not open, and before the punctuation of its sentence. */
function withoutSurroundings(address: string): string {
  const open: string[] = [];
  let end = 0;
  for (; end < address.length; end++) {
    const char = address.charAt(end);
    if ('([{'.includes(char)) open.push(char);
    else if (OPENERS[char] && open.pop() !== OPENERS[char]) break;
  }
  while (".,:;!?*_~'".includes(address.charAt(end - 1))) end--;
  return address.slice(0, end);
}

function match(source: string): BareLink[] {
  return Array.from(source.matchAll(ADDRESS), ({ 0: found, index }) => {
    const schema = /^\w+:/.exec(found)?.[0];
    const text = schema ? withoutSurroundings(found) : found;
    return {
      schema: schema ?? 'mailto:',
      index,
      lastIndex: index + text.length,
      url: schema ? text : `mailto:${text}`,
      text,
    };
  });
}

/** Finds URLs and e-mail addresses for markdown-it. Its own finder takes a tenth of a small build to compile. */
export const BARE_LINKS = {
  test: (source: string): boolean => source.search(ADDRESS) >= 0,
  match,
  matchAtStart: (source: string): BareLink | undefined =>
    match(/^\S{0,2010}/.exec(source)?.[0] ?? '').find(({ index }) => index === 0),
};
