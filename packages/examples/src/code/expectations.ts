import { hasEllipsis, isUnfinished, readValue } from './expected-value.js';

/** What a comment in an example says will happen. */
export interface Expectation {
  /** In the example, counted from 1. */
  line: number;
  kind: 'value' | 'log' | 'throw';
  /** The comment, without its marker. */
  written: string;
  /** The value as JavaScript, where it is one. */
  source?: string;
  /** It is not exact, as in `1 or 2`, so another result does not prove it wrong. */
  isLoose: boolean;
  /** It follows an arrow, so text that is no value may be what the result prints as. */
  hasArrow: boolean;
  /** The variable that it speaks of, where that is not the statement before it. */
  subject?: string;
}

/** Where a comment stands: at the end of a line of code, right under one, or apart. */
export type Position = 'beside' | 'under' | 'apart';

const ARROW = /^(?:={1,2}>|-{1,2}>|[→⇒➜])\s*/;
const LEAD = /^(?:(?:this|it)(?: call)? )?(?:will |should |would )?/i;
const RETURNS =
  /^(?:(?:return value|returns?|yields|gives|evaluates to|resolves (?:to|with)|results in)\b:?|(?:result|expected):)\s*/i;
const LOGS = /^(?:(?:logs?|prints?|outputs)\b:?|(?:expected )?output:)\s*/i;
const THROWS = /^(?:(?:fail and )?[Tt]hrows?\b|[Rr]ejects\b|[Rr]aises\b|(?:Uncaught )?(?:[A-Z]\w*)?Error(?::|!|$))/;
const MENTIONS_THROW = /^(?!.*\b(?:no|not|never|without)\b|.*n't)[A-Za-z].*\b(?:error is thrown|throws|will throw)\b/i;
/** `Promise(1)` and `Promise { 1 }` stand for what the promise settles with. */
const PROMISED = /^Promise ?(?:\((.+)\)|\{ (.+) \});?$/;
const NAMED =
  /^(?:[Nn]ow,? |[Tt]he )?`?([\w$]+(?:\.[\w$]+|\[\d+\])*)`?(?: (?:(?:will|would|should)(?: now)? (?:be|equal)|is now|is|equals|becomes)\b:?| ?(?:===?|=>))\s*/;
const VAGUE =
  /^(?:or|if|when|unless)\b|^\.\.\.|^…|^to\b|^then\b|^and\b|^,\s*(?:then\b|or\b|['"\d[{])|\b(?:e\.g|for example|random(?:ly)?|approx\w*|roughly|not guaranteed|may|might|var(?:y|ies)|depend\w*|will be|or similar)\b/i;

interface Marked extends Pick<Expectation, 'kind' | 'hasArrow' | 'subject'> {
  text: string;
  /** It counts only if a value follows, since ordinary comments start the same way. */
  needsValue?: boolean;
}

function readMarker(comment: string, position: Position, variables: ReadonlySet<string>): Marked | undefined {
  const hasArrow = ARROW.test(comment);
  const whole = comment.replace(ARROW, '');
  const text = whole.replace(LEAD, '');
  const [named = '', name = ''] = NAMED.exec(whole) ?? [];
  if (variables.has(name.replace(/[.[].*/, '')))
    return {
      kind: 'value',
      hasArrow: false,
      subject: name,
      text: whole.slice(named.length),
      needsValue: !hasArrow && / is\s*$/.test(named),
    };
  if (THROWS.test(text)) return { kind: 'throw', hasArrow, text };
  const needsValue = position === 'apart' && !hasArrow && /^\w+ [a-z]+ /i.test(text);
  if (LOGS.test(text)) return { kind: 'log', hasArrow: false, text: text.replace(LOGS, ''), needsValue };
  if (RETURNS.test(text)) return { kind: 'value', hasArrow: false, text: text.replace(RETURNS, ''), needsValue };
  if (/^(?:result|output)$/i.test(name))
    return { kind: 'value', hasArrow: false, text: whole.slice(named.length), needsValue };
  if (position === 'beside' && MENTIONS_THROW.test(text)) return { kind: 'throw', hasArrow, text };
  return hasArrow ? { kind: 'value', hasArrow, text: whole } : undefined;
}

/**
 * Reads an expectation from the first of some adjacent comment lines.
 * Gives it with the number of lines that it takes, or nothing for an ordinary comment.
 */
export function readExpectation(
  lines: readonly string[],
  position: Position,
  variables: ReadonlySet<string>,
): { expectation: Omit<Expectation, 'line'>; taken: number } | undefined {
  const first = lines[0] ?? '';
  const marked = readMarker(first, position, variables);
  let text = marked?.text ?? first;
  let taken = 1;
  while ((marked || text) && taken < lines.length && isUnfinished(text))
    text = `${text}\n${lines[taken++]?.replace(ARROW, '')}`.trim();
  const value = marked?.kind === 'throw' ? undefined : readValue(text.replace(PROMISED, '$1$2'));

  // With no marker, only a plain value is a result: `// true`, but not `// 2 seconds`.
  const isPlain = value?.isLiteral && /^(?:$|[(,]|[-–—] |\/\/|(?:because|since|as|or)\b)/.test(value.remark);
  if (marked ? marked.needsValue && !isPlain : position === 'apart' || !isPlain) return undefined;
  const { kind = 'value', hasArrow = false, subject } = marked ?? {};
  // After "returns", a lone word is more likely a description than a variable.
  const isValue = hasArrow || value?.isLiteral;
  // In `logs 1, then 2`, the first value is not all that is claimed.
  const isList = /^(?:,\s*)?(?:(?:then|and)\s+)?['"`\d[{]/.test(value?.remark ?? '');
  const source = isValue && !isList ? value?.source : undefined;
  const isLoose = isList || VAGUE.test(value?.remark ?? text) || (!value && hasEllipsis(text));
  return { expectation: { kind, written: text.replace(/;$/, ''), source, isLoose, hasArrow, subject }, taken };
}
