// The events of a Svelte component that is written without runes.
import { type ComponentMember, cutComment } from '@docweave/doclets';
import type { Sketch } from '../sketch.js';
import { type Source, stringOf, typeArgumentsOf, unwrapped } from '../source.js';
import { taggedMember } from './classes.js';

const NOT_MARKUP = /<!--[^]*?-->|<(script|style)\b[^]*?<\/\1>/g;
/** `on:click` with no handler passes the event on. */
const FORWARDED = /\son:([\w:-]+)(?:\|\w+)*(?=[\s/>])(?!\s*=)/g;
const CALL_WITH_NAME = /([\w$]+)\(\s*["'`]([\w:-]+)["'`]/g;

/** What `@event {Payload} name - text` says. A `@type` and `@property` tags may follow it. */
function taggedEvents(source: Source): ComponentMember[] {
  return source.tree.comments.flatMap(({ start, end }) => {
    const comment = source.text.slice(start, end);
    const events: ComponentMember[] = [];
    let event: ComponentMember | undefined;
    for (const { title, text } of comment.startsWith('/**') ? cutComment(comment, '').tags : []) {
      const member = taggedMember(source, text);
      if (title === 'event') events.push((event = member));
      else if (event && title === 'type') event.type = source.type(/\{([^]*)\}/.exec(text)?.[1]);
      else if (event && title === 'property') (event.properties ??= []).push(member);
      else event = undefined;
    }
    return events;
  });
}

/** Adds the events that a file declares, dispatches or forwards. */
export function addSvelteEvents(source: Source, sketch: Sketch, fileText: string): void {
  const { program } = source.tree;
  const markup = fileText.replace(NOT_MARKUP, '');
  for (const event of taggedEvents(source)) sketch.add('events', event);
  for (const node of source.nodesIn(program)) {
    const call = node.type === 'VariableDeclarator' && node.init && unwrapped(node.init);
    if (!call || call.type !== 'CallExpression' || source.nameOf(call) !== 'createEventDispatcher') continue;
    sketch.ask('events', typeArgumentsOf(call)[0]);
    const dispatcher = source.textOf(node.id);
    const inScript = source
      .callsIn(program, /./)
      .map((each) => source.textOf(each.callee) === dispatcher && stringOf(each.arguments[0]));
    const inMarkup = Array.from(markup.matchAll(CALL_WITH_NAME), ([, callee, name]) => callee === dispatcher && name);
    for (const name of [...inScript, ...inMarkup]) if (name) sketch.add('events', { name });
  }
  for (const [, name = ''] of markup.matchAll(FORWARDED)) sketch.add('events', { name });
}
