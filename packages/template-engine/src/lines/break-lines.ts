// Where Prettier would break a declaration.
import type { Token } from '../signatures.js';
import { type Layout, laidOut } from './layout.js';
import { type Bracketed, type Piece, isBracketed, mark, piecesOf, signOf, splitAt } from './pieces.js';

const LINE_WIDTH = 76;
/** A union of more members fills its lines, or it would push the description off the screen. */
const MOST_LINES = 16;

const gap = (flat: string, broken = ''): Layout => ({ flat, broken, gap: true });
const ifBroken = (broken: string): Layout => ({ flat: '', broken, gap: false });
const between = (items: Layout[], separator: Layout): Layout[] =>
  items.flatMap((item, i) => (i ? [separator, item] : [item]));
const isObject = (pieces: readonly Piece[]): boolean => pieces.length === 1 && isBracketed(pieces[0], '{ ');
const isNothing = (pieces: readonly Piece[]): boolean => /^(null|undefined|void)$/.test(pieces.map(signOf).join());

/** Brackets and their list, which break with the group around them. */
function list({ open, inside, close }: Bracketed): Layout {
  const separator = inside.some((piece) => signOf(piece) === '; ') ? '; ' : ', ';
  const items = splitAt(inside, separator);
  const hugs =
    open === '{ '
      ? signOf(inside.at(-1)) === '…'
      : items.length === 1 && (inside.length < 2 || isObject(splitAt(inside, ': ').at(-1) ?? []));
  if (hugs) return [mark(open), type(inside), mark(close)];
  const edge = gap(open === '{ ' ? ' ' : '');
  const end = open === '{ ' && (separator === '; ' || items.length === 1) ? ifBroken(';') : [];
  const lines = between(
    items.map((item) => type(item)),
    [mark(separator.trim()), gap(' ')],
  );
  return [mark(open.trim()), { indent: [edge, lines, end] }, edge, mark(close.trim())];
}

const sequence = (pieces: readonly Piece[]): Layout =>
  pieces.map((piece) => ('open' in piece ? { group: list(piece) } : piece));

function intersection(pieces: readonly Piece[]): Layout {
  const operands = splitAt(pieces, ' & ');
  const parts = operands.map((operand, i): Layout => {
    if (i === 0) return sequence(operand);
    return isObject(operand) || isObject(operands[i - 1] ?? [])
      ? [mark(' & '), sequence(operand)]
      : { indent: [mark(' &'), gap(' '), sequence(operand)] };
  });
  return { group: parts };
}

/** @param lead - The space before it, where it follows a `:` or `=` and so starts on a new line if it breaks. */
function union(pieces: readonly Piece[], lead: string): Layout {
  const operands = splitAt(pieces, ' | ');
  if (operands.length === 1) return [mark(lead), intersection(pieces)];
  const values = operands.filter((operand) => !isNothing(operand));
  if (values.length === 1 && values[0]?.some((piece) => 'open' in piece))
    return [mark(lead), between(operands.map(intersection), mark(' | '))];
  const bar = gap(' | ', '| ');
  const [first = [], ...others] = operands.map((operand): Layout => ({ indent: intersection(operand) }));
  const rest = others.map((other): Layout => (operands.length > MOST_LINES ? { group: [bar, other] } : [bar, other]));
  return { group: lead ? { indent: [gap(lead, '| '), first, rest] } : [ifBroken('| '), first, rest] };
}

/** `check ? yes : no`, with the `?` at `at`. The conditionals of a chain break together. */
function conditional(pieces: readonly Piece[], at: number): Layout {
  let end = at;
  for (let open = 1; open > 0 && ++end < pieces.length;)
    open += Number(signOf(pieces[end]) === ' ? ') - Number(signOf(pieces[end]) === ' : ');
  const no = pieces.slice(end + 1);
  const next = questionIn(no);
  const branches: Layout = [
    [gap(' ? ', '? '), { indent: type(pieces.slice(at + 1, end)) }],
    [gap(' : ', ': '), next < 0 ? { indent: type(no) } : conditional(no, next)],
  ];
  return [sequence(pieces.slice(0, at)), { indent: branches }];
}

/** Where the `?` is, if the pieces as a whole are a conditional type. */
function questionIn(pieces: readonly Piece[]): number {
  if (!pieces.some((piece) => signOf(piece) === ' ? ')) return -1;
  const signs = pieces.map(signOf);
  const isFirst = signs.find((sign) => /^( extends | = |: | => )$/.test(sign)) === ' extends ';
  return isFirst ? signs.indexOf(' ? ') : -1;
}

/** A type, a parameter, a member or a whole declaration. */
function type(pieces: readonly Piece[], lead = ''): Layout {
  if (pieces.length === 1) return [mark(lead), sequence(pieces)];
  const question = questionIn(pieces);
  if (question >= 0) return [mark(lead), { group: conditional(pieces, question) }];
  const at = pieces.findIndex((piece) => /^( = |: | => )$/.test(signOf(piece)));
  if (at < 0) {
    const bound = pieces.findIndex((piece) => signOf(piece) === ' extends ');
    if (bound < 0) return union(pieces, lead);
    return [mark(lead), sequence(pieces.slice(0, bound)), keyword(' extends'), union(pieces.slice(bound + 1), ' ')];
  }
  const [last, sign, right] = [pieces[at - 1], signOf(pieces[at]), pieces.slice(at + 1)];
  const startsBelow = sign === ' = ' && questionIn(right) >= 0;
  const value = [mark(sign.trimEnd()), startsBelow ? { group: { indent: [gap(' '), type(right)] } } : type(right, ' ')];
  if (!isBracketed(last, '(')) return [type(pieces.slice(0, at), lead), value];
  // Parameters break before the result does, unless there is one and the result is an object.
  const params = isObject(right) && splitAt(last.inside, ', ').length === 1 ? { group: list(last) } : list(last);
  return [mark(lead), sequence(pieces.slice(0, at - 1)), { group: [params, value] }];
}

const keyword = (text: string): Token => ({ kind: 'keyword', text });

/** A class or interface, with a line for each clause. */
function heading(pieces: readonly Piece[]): Layout {
  const [before = [], implemented] = splitAt(pieces, ' implements ');
  const [name = [], extended] = splitAt(before, ' extends ');
  const clause = (word: string, names: Piece[] | undefined): Layout => {
    const items = names ? splitAt(names, ', ').map(sequence) : [];
    if (items.length < 2) return names ? [gap(' '), keyword(`${word} `), items] : [];
    return [gap(' '), keyword(word), { group: { indent: [gap(' '), between(items, [mark(','), gap(' ')])] } }];
  };
  return [sequence(name), { group: { indent: [clause('extends', extended), clause('implements', implemented)] } }];
}

/** Breaks a declaration that is too long for one line. */
export function brokenIntoLines(tokens: Token[]): Token[] {
  if (tokens.reduce((width, { text }) => width + text.length, 0) <= LINE_WIDTH) return tokens;
  const pieces = piecesOf(tokens);
  if (!pieces) return tokens;
  return laidOut(/(class|interface|mixin) $/.test(signOf(pieces[0])) ? heading(pieces) : type(pieces), LINE_WIDTH);
}
