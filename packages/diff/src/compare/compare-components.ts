// What markup that uses a component relies on.
import { type ApiSymbol, COMPONENT_LISTS, type ComponentList } from '@docweave/doclets';
import type { Trial } from '../judge/trial.js';
import { RETURNED, TAKEN } from '../judge/type-text.js';
import { compareTypes } from './compare-types.js';
import { SAME, type Verdict, major, minor, worst } from './verdict.js';

const NOUNS: Readonly<Record<ComponentList, string>> = {
  props: 'Prop',
  events: 'Event',
  slots: 'Slot',
  methods: 'Member',
  cssParts: 'CSS part',
  cssProperties: 'CSS property',
  cssStates: 'CSS state',
};

/** Whether a component's lists say all of it, since it has no declaration that users see. */
export const isListedInFull = ({ component }: ApiSymbol): boolean =>
  component?.framework === 'vue' || component?.framework === 'svelte';

export function compareComponents(trial: Trial, before: ApiSymbol, after: ApiSymbol): Verdict {
  const [old, now] = [before.component, after.component];
  // In JSX, props are a parameter, and are judged as that.
  if (!old || !now || !(isListedInFull(after) || after.kind === 'class') || /react|solid/.test(now.framework))
    return SAME;
  const selectors = (tag = ''): string[] => tag.split(/\s*,\s*/).filter(Boolean);
  const lost = selectors(old.tag).find((each) => !selectors(now.tag).includes(each));
  const verdicts = COMPONENT_LISTS.flatMap((list) => {
    const [olds, news] = [old, now].map((each) => new Map(each[list]?.map((member) => [member.name, member])));
    return [...new Set([...(olds?.keys() ?? []), ...(news?.keys() ?? [])])].map((name): Verdict => {
      const [was, is, subject] = [olds?.get(name), news?.get(name), `${NOUNS[list]} \`${name}\``];
      if (!is) return major('was removed', 'Stop using it.', subject);
      if (list === 'props' && !is.optional && (!was || was.optional))
        return major(was ? 'is now required' : 'is new and required', 'Supply it.', subject);
      if (!was) return minor('was added', subject);
      if (was.attribute && was.attribute !== is.attribute)
        return major(`no longer has the attribute \`${was.attribute}\``, 'Stop using that.', subject);
      if (was.bindable && !is.bindable) return major('can no longer be bound', 'Stop binding it.', subject);
      // A class's fields are judged as its members.
      if (!was.type || !is.type || !isListedInFull(after)) return SAME;
      return compareTypes(
        trial,
        { text: was.type, symbol: before },
        { text: is.type, symbol: after },
        list === 'props' ? TAKEN : RETURNED,
        subject,
      );
    });
  });
  return worst([lost ? major(`is no longer used as \`${lost}\``, `Write \`${now.tag ?? '…'}\`.`) : SAME, ...verdicts]);
}
