// The slots in a template of Vue, Svelte or Angular.
import type { ComponentMember } from '@docweave/doclets';

/** A comment, a script or style, or a slot. An attribute's value may hold a `>`. */
const TOKEN =
  /<!--([^]*?)(-->|(?![^]))|<(script|style)\b[^]*?<\/\3>|<(?:slot|ng-content)(?=[\s/>])((?:"[^"]*"|'[^']*'|\{[^{}]*\}|[^<>"'])*)(>?)/g;
const ATTRIBUTE = /([^\s=/{}]+)(?:=(?:"([^"]*)"|'([^']*)'|\{[^{}]*\}|\S+))?|\{(\w+)\}/g;

/** The slots that some markup declares, and the place of the first thing in it that does not end. */
export function slotsIn(markup: string): { slots: ComponentMember[]; fault?: { offset: number; message: string } } {
  const slots: ComponentMember[] = [];
  let note = { text: '', end: 0 };
  for (const { 0: whole, 1: comment, 2: commentEnd, 4: attributes, 5: tagEnd, index } of markup.matchAll(TOKEN)) {
    if (commentEnd === '' || tagEnd === '')
      return {
        slots,
        fault: { offset: index, message: `This ${comment === undefined ? 'tag' : 'comment'} does not end` },
      };
    if (comment !== undefined)
      note = { text: /^\s*@slot\b([^]*)/.exec(comment)?.[1]?.trim() ?? '', end: index + whole.length };
    if (attributes === undefined) continue;
    const pairs = new Map(
      Array.from(attributes.matchAll(ATTRIBUTE), ([, key, double, single, short]) => [
        key ?? short ?? '',
        double ?? single,
      ]),
    );
    // A name that is computed is not known.
    if (pairs.has(':name') || pairs.has('v-bind:name')) continue;
    const props = [...pairs.keys()]
      .map((key) => key.replace(/^(v-bind)?:/, ''))
      .filter((key) => /^(?!v-|(name|select|key|slot)$)[\w-]+$/.test(key));
    slots.push({
      name: pairs.get('name') ?? pairs.get('select') ?? 'default',
      description: (markup.slice(note.end, index).trim() ? '' : note.text) || undefined,
      properties: props.length
        ? props.map((name) => ({ name: name.replace(/-(\w)/g, (_, letter: string) => letter.toUpperCase()) }))
        : undefined,
    });
  }
  const opened = /^<template\b/m.exec(markup);
  return {
    slots,
    ...(opened &&
      !markup.includes('</template>') && { fault: { offset: opened.index, message: 'This template does not end' } }),
  };
}
