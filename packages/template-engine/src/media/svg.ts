import { createRequire } from 'node:module';
import type * as Xml from '@rgrove/parse-xml';
import { escapeHtml } from '../html.js';
import { isSafeUrl } from '../prose/sanitize.js';

/** What draws, in SVG and in the HTML labels of diagrams. None of these runs code in any namespace. */
const DRAWING: ReadonlySet<string> = new Set(
  `svg a animate animateMotion animateTransform circle clipPath defs desc ellipse filter foreignObject g image line
  linearGradient marker mask mpath path pattern polygon polyline radialGradient rect set stop style switch symbol text
  textPath title tspan use view b blockquote body br center code del div em font h1 h2 h3 h4 h5 h6 hr i img li ol p pre
  s section small span strike strong sub sup table tbody td tfoot th thead tr u ul`.split(/\s+/),
);
const FILTER = /^fe[A-Z][A-Za-z]+$/;
/** Credits and licences. Their elements are in vocabularies that browsers do not act on. */
const CREDITS = /^(metadata|RDF|Work|License|Agent|creator|rights|license|source|publisher|contributor|date)$/;
/** Other elements, such as an editor's notes, go without a word, since they change nothing that a reader sees. */
const ACTIVE = /^(script|handler|iframe|frame|embed|object|form|meta|link|base)$/i;
/** Illustrator names its namespaces and styles with entities. They are short, and never expanded twice. */
const ENTITY = /<!ENTITY\s+([\w.-]+)\s+"([^"]{0,500})"/g;

const localOf = (name: string): string => name.slice(name.lastIndexOf(':') + 1);

function runsCode(element: string, attribute: string, value: string): boolean {
  const name = localOf(attribute).toLowerCase();
  if (attribute.startsWith('xmlns')) return false;
  // An animation could set what is refused here.
  if (name === 'attributename') return /^(on|href|src|base)/i.test(localOf(value.trim()));
  if (!/^(href|src|base)$/.test(name)) return name.startsWith('on');
  return !isSafeUrl(value) && !(/^(image|img|feImage)$/.test(element) && /^data:im(age|g)\//i.test(value));
}

function textOf(bytes: Buffer): string {
  const declared = /^<\?xml[^>]*encoding=["']([\w-]+)/.exec(bytes.toString('latin1', 0, 200))?.[1];
  const marked = bytes[0] === 0xff ? 'utf-16le' : bytes[0] === 0xfe ? 'utf-16be' : undefined;
  return new TextDecoder(marked ?? (/^utf/i.test(declared ?? 'utf') ? 'utf-8' : declared)).decode(bytes);
}

/**
 * Writes an SVG anew from an allow-list, because one that is opened by itself runs scripts as a page does.
 * Throws where it is not well-formed XML.
 * @returns `removed` names what could have run.
 */
export function cleanSvg(bytes: Buffer): { svg: string; removed: string[] } {
  const { parseXml, XmlElement, XmlText } = createRequire(import.meta.url)('@rgrove/parse-xml') as typeof Xml;
  const text = textOf(bytes);
  const entities = new Map(Array.from(text.matchAll(ENTITY), ([, name, value]) => [`&${name};`, value]));
  const removed = new Set<string>();

  function write(node: Xml.XmlNode | null): string {
    if (node instanceof XmlText) return escapeHtml(node.text);
    if (!(node instanceof XmlElement)) return '';
    const name = localOf(node.name);
    if (ACTIVE.test(name)) removed.add(`<${name}>`);
    if (!DRAWING.has(name) && !FILTER.test(name) && !CREDITS.test(name)) return '';
    let start = `<${node.name}`;
    for (const [attribute, value] of Object.entries(node.attributes)) {
      if (runsCode(name, attribute, value)) removed.add(attribute);
      else start += ` ${attribute}="${escapeHtml(value)}"`;
    }
    return node.children.length ? `${start}>${node.children.map(write).join('')}</${node.name}>` : `${start}/>`;
  }

  const { root } = parseXml(text.trimStart(), { resolveUndefinedEntity: (entity) => entities.get(entity) });
  return { svg: write(root), removed: [...removed] };
}
