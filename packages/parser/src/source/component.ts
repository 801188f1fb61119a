/** What a Vue or Svelte file holds for a reader of its API. */
export interface Component {
  /** The file's text with all but its scripts blanked out, so that offsets and lines stay. */
  code: string;
  /** The ending of a file in the scripts' language. */
  ending: '.js' | '.ts' | '.tsx';
  /** The offsets of the script that runs for each instance. What it exports belongs to the instance. */
  instance?: [start: number, end: number];
  /** Svelte's `<!-- @component … -->`, as a doc comment. */
  comment?: { text: string; start: number; end: number };
}

/** An attribute may hold a `>`, as Vue's `generic` does. A script that is indented belongs to the markup. */
const SCRIPT_OR_COMMENT =
  /<!--([^]*?)(?:-->|(?![^]))|^(<script\b(?:[^<>"']|"[^"]*"|'[^']*')*>)([^]*?)(?:<\/script>|(?![^]))/gm;
const OTHER_LANGUAGE = /\stype=["']?application\/|\slang=(?!["']?(?:[jt]sx?|javascript|typescript)\b)/;

const blanked = (text: string): string => text.replace(/[^\r\n]/g, ' ');

function asDocComment(text: string): string {
  const lines = text.replace(/^\s*@component\b[ \t]*/, '').split(/\r?\n/);
  const margin = Math.min(...lines.slice(1).map((line) => (line.trim() ? line.search(/\S/) : Infinity)));
  return `/** ${lines.map((line, i) => (i ? line.slice(margin) : line)).join('\n * ')} */`;
}

/** Takes a component's file apart. */
export function readComponent(text: string, file: string): Component {
  const component: Component = { code: '', ending: '.js' };
  for (const { 0: whole, 1: remark, 2: tag, 3: script = '', index } of text.matchAll(SCRIPT_OR_COMMENT)) {
    if (remark && /^\s*@component\b/.test(remark))
      component.comment = { text: asDocComment(remark), start: index, end: index + whole.length };
    if (!tag || OTHER_LANGUAGE.test(tag)) continue;
    const start = index + tag.length;
    // The semicolon keeps one script's last statement from running on into the next.
    component.code += `${blanked(text.slice(component.code.length, start))}${script};`;
    const language = /\slang=["']?(tsx?|typescript)\b/.exec(tag)?.[1];
    if (language) component.ending = language === 'tsx' ? '.tsx' : '.ts';
    const isInstance = /\.vue$/i.test(file) ? /\ssetup\b/.test(tag) : !/\s(module\b|context=)/.test(tag);
    if (isInstance) component.instance = [start, start + script.length];
  }
  component.code += blanked(text.slice(component.code.length));
  return component;
}
