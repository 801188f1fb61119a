import { Lines } from '@docweave/files';
import { type SyntaxTree, parseSyntax } from '@docweave/parser';
import { Edits } from './edits.js';
import { type Expectation, type Position, readExpectation } from './expectations.js';
import { hasEllipsis } from './expected-value.js';
import { asFunctionBody } from './function-body.js';
import { stripTypes } from './strip-types.js';
import { type Site, survey } from './survey.js';

/** An example that is ready to run. */
export interface PreparedExample {
  /** The body of an async function, which reports to `__docweave`. */
  script: string;
  /** The script refers to these by index. One that it never mentions cannot be checked. */
  expectations: Expectation[];
  /** The names that it uses but does not declare, each with the members that it reads. */
  freeNames: [name: string, members: string[]][];
}

/** Why an example cannot run. A sketch was never meant to. */
export interface UnreadableExample {
  message: string;
  line: number;
  isSketch: boolean;
}

interface CommentLine {
  text: string;
  start: number;
  line: number;
  /** Where the code before it ends. */
  after: number;
}

const NOT_A_SCRIPT = /^\s*(?:<|[$>] |(?:npm|npx|yarn|pnpm|node) |\{\s*"[^"\n]*"\s*:)|[(,=]\s*<[\w -]+>\s*[,);]/;

function commentLines(code: string, { comments }: SyntaxTree, lines: Lines): CommentLine[] {
  let [previousEnd, after] = [0, 0];
  return comments.flatMap(({ start, end }) => {
    const between = code.slice(previousEnd, start).trimEnd();
    if (between) after = previousEnd + between.length;
    previousEnd = end;
    const body = code.slice(start + 2, code[start + 1] === '*' ? end - 2 : end);
    return body.split('\n').map((text, i) => ({ text: text.trim(), start, line: lines.lineAt(start) + i, after }));
  });
}

/** Makes the script report what happens at a site. */
function watch(code: string, site: Site, id: number, { kind, source, subject }: Expectation, edits: Edits): void {
  const { node, value, isInBlock, isInTry } = site;
  const expected = source === undefined ? 'undefined' : `() => eval(${JSON.stringify(`(${source}\n)`)})`;
  if (subject) {
    if (isInBlock) edits.insert(node.end, `;__docweave.see(${id}, ${expected}, ${subject});`);
  } else if (kind === 'log') {
    if (value) edits.wrap(value, `__docweave.listen(${id}, ${expected})((`, '))');
    else edits.insert(node.end, `;__docweave.listen(${id}, ${expected}, true);`);
  } else if (value && kind === 'throw') {
    const awaits = /\bawait\b/.test(code.slice(value.start, value.end).replace(/\basync\b[^]*/, ''));
    edits.wrap(
      value,
      `${awaits ? 'await ' : ''}__docweave.attempt(${id}, ${isInTry}, ${awaits ? 'async ' : ''}() => (`,
      '))',
    );
  } else if (value) edits.wrap(value, `__docweave.watch(${id}, ${expected})((`, '))');
}

/** Turns an example into a script that checks each result that its comments state. */
export function prepareExample(code: string): PreparedExample | UnreadableExample {
  const lines = new Lines(code);
  // TypeScript's grammar takes JavaScript too, and this parser does not mind a name that is declared twice.
  const tree = parseSyntax(code, 'example.mts', 'module');
  if (!('program' in tree)) {
    const isJsx = 'program' in parseSyntax(code, 'example.tsx', 'module');
    const bare = code.replace(/\/\/.*/g, '');
    const isSketch = isJsx || hasEllipsis(bare) || NOT_A_SCRIPT.test(bare);
    return { message: `SyntaxError: ${tree.message}`, line: lines.lineAt(tree.offset), isSketch };
  }
  const { sites, variables, freeNames, moduleSyntax, hasTypes } = survey(tree);
  const edits = new Edits();
  const expectations: Expectation[] = [];
  const comments = commentLines(code, tree, lines);
  const siteAt = (offset: number): Site | undefined => sites.get(code[offset - 1] === ',' ? offset - 1 : offset);

  for (let i = 0; i < comments.length; i++) {
    const { line, after, start } = comments[i] as CommentLine;
    const end = comments.findIndex((other, j) => j > i && (other.after !== after || other.line !== line + j - i));
    const group = comments.slice(i, end < 0 ? undefined : end);
    const distance = after ? line - lines.lineAt(after - 1) : Infinity;
    const isJoined = after > 0 && !/\n\s*\n/.test(code.slice(after, start));
    const position: Position = distance === 0 ? 'beside' : isJoined ? 'under' : 'apart';
    const read = readExpectation(
      group.map(({ text }) => text),
      position,
      variables,
    );
    if (!read) continue;
    const expectation = { ...read.expectation, line };
    i += read.taken - 1;
    let site = siteAt(after);
    const isMarked =
      expectation.hasArrow ||
      expectation.written !==
        group
          .slice(0, read.taken)
          .map(({ text }) => text)
          .join('\n');
    // A bare value inside an array or an argument list labels an item, and one under another comment goes on with that.
    const isBare = !isMarked && expectation.kind === 'value';
    if (isBare && (!site || comments[i - read.taken]?.after === after)) continue;
    if (position === 'apart' && !expectation.subject && (!expectation.hasArrow || !site)) {
      // A comment such as "Returns 3" or "This will throw" may head the statement that it speaks of.
      const next = [...sites.values()].find(({ node }) => node.start > start);
      if (next && lines.lineAt(next.node.start) === line + group.length) {
        // After other code it may also just introduce the next step.
        expectation.isLoose ||= site !== undefined && (expectation.kind !== 'value' || !expectation.source);
        // Above a function, it describes the function.
        if (/Function/.test((next.value ?? next.node).type)) continue;
        site = next;
      }
    }
    if (site) watch(code, site, expectations.length, expectation, edits);
    expectations.push(expectation);
  }

  asFunctionBody(tree.program, moduleSyntax, lines, edits);
  const script = edits.applyTo(code);
  try {
    return {
      script: hasTypes ? stripTypes(script, 'example.mts').replace(/^export \{\};$/m, '') : script,
      expectations,
      freeNames: [...freeNames].map(([name, members]) => [name, [...members]]),
    };
  } catch (error) {
    return { message: String(error), line: 1, isSketch: false };
  }
}
