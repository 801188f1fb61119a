// Puts the checker's answers into the parsed files, as plain data.
import { type Checked, type Doclet, type Param, type ParsedFile, isOuterParam } from '@docweave/doclets';
import type { Answer, ParamQuestion, TypeAnswer } from '../protocol.js';
import type { Asked } from '../questions.js';
import { DeclaredMembers } from './declared-members.js';
import { type Resolve, createImporter } from './import-types.js';
import { MemberListReader, summaryOf } from './member-lists.js';
import { MissingTypes } from './missing-types.js';
import type { TextReader } from './read-type.js';
import { createWithholder } from './withheld-members.js';

/** A file's questions with their answers. */
export interface AnsweredFile {
  file: ParsedFile;
  asked: readonly Asked[];
  answers: readonly (Answer | undefined)[];
}

/** What the answers about all files share. */
export interface Surroundings {
  files: readonly ParsedFile[];
  /** Every file that the checker found. */
  loaded: readonly string[];
  resolve: Resolve;
  reader: TextReader;
  textOf(file: ParsedFile): string;
}

const comparable = (text: string): string =>
  text
    .replace(/[\s"';]|^\s*\|/g, '')
    .split('|')
    .sort()
    .join('|');

/** Gives one doclet its answer. Lists are replaced rather than changed, since the old may be kept for the next build. */
class AnswerWriter {
  constructor(
    readonly doclet: Doclet,
    readonly lists: MemberListReader,
  ) {}

  #typeOf(text: string | undefined): Param['type'] {
    const spelled = text && this.lists.spell(text);
    return spelled ? this.lists.declared.reader.type(spelled) : undefined;
  }

  /** What a value gains: a type where it has none, and what its type comes to where that is news. */
  #gains(value: Param, { type: inferred, resolved }: TypeAnswer): Param {
    const type = value.type ? undefined : this.#typeOf(inferred);
    if (type) this.doclet.inferred = true;
    const written = value.type ? this.lists.declared.reader.types.textOf(value.type) : '';
    const isNews = resolved !== undefined && comparable(resolved) !== comparable(written);
    const resolvedType = isNews ? this.#typeOf(resolved) : undefined;
    return { ...(type && { type }), ...(resolvedType && { resolvedType }) };
  }

  #params(params: Param[], questions: readonly ParamQuestion[], answers: Answer['params'], overload?: number): Param[] {
    const outer = params.filter(isOuterParam);
    return params.map((param) => {
      const at = questions.findIndex((each) => outer[each.position] === param && each.overload === overload);
      const answer = answers?.[at];
      return answer ? { ...param, ...this.#gains(param, answer) } : param;
    });
  }

  /** Writes the types that are left out or computed, and gives the rest. */
  write({ question }: Asked, answer: Answer, isConstructor: boolean): Checked {
    const { doclet, lists } = this;
    const { params: questions = [] } = question;
    const { heritage, result, properties } = answer;
    if (questions.length && doclet.params) doclet.params = this.#params(doclet.params, questions, answer.params);
    if (questions.length && doclet.constructorOverloads)
      doclet.constructorOverloads = doclet.constructorOverloads.map((each, i) => ({
        ...each,
        params: this.#params(each.params, questions, answer.params, i),
      }));
    // To the checker, a constructor function is one that returns nothing.
    const gained =
      result && !(isConstructor && result.type === 'void') ? this.#gains(doclet.returns?.[0] ?? {}, result) : {};
    if (gained.type) doclet.returns = [{ ...doclet.returns?.[0], ...gained }, ...(doclet.returns?.slice(1) ?? [])];
    if (!(doclet.kind === 'function' && gained.type)) Object.assign(doclet, this.#gains(doclet, answer));
    if (properties?.size && doclet.properties)
      doclet.properties = doclet.properties.map((each) => ({
        ...each,
        ...this.#gains(each, { resolved: properties.get(each.name ?? '') }),
      }));

    const listOf = (list: Answer['members']): Checked['members'] => list && lists.list(list);
    return {
      members: listOf(answer.members),
      resultMembers: listOf(result?.members),
      options: questions.flatMap(({ position, overload }, i) => {
        const members = listOf(answer.params?.[i]?.members);
        return members ? { position, overload, members } : [];
      }),
      instances: listOf(answer.instances),
      inherited: listOf(heritage?.members),
      statics: listOf(heritage?.statics),
      replaced: heritage?.comments.map((member) => lists.external(member)),
      resolvedMembers:
        heritage && properties && new Map(Array.from(properties, ([name, text]) => [name, this.#typeOf(text)])),
      failed: answer.failed,
    };
  }
}

/** Gives doclets the types that they lack, and each file what the checker says of its members and calls. */
export function applyAnswers(answered: readonly AnsweredFile[], surroundings: Surroundings): void {
  const { files, loaded, resolve, reader, textOf } = surroundings;
  const declared = new DeclaredMembers(files, reader);
  const withoutWithheld = createWithholder(files);
  const missing = new MissingTypes(files, loaded, textOf);
  for (const file of files)
    file.checked = {
      doclets: new Map(),
      queries: new Map(),
      reexports: new Map(),
      missingNames: missing.namesIn(file),
    };
  for (const { file, asked, answers } of answered) {
    const withImports = createImporter(file, textOf(file), resolve);
    const constructors = new Set(file.doclets.map(({ memberof, scope }) => scope === 'instance' && memberof));
    asked.forEach((each, i) => {
      const [{ doclet }, answer] = [each, answers[i]];
      const spell = (text: string): string | undefined => {
        const known = missing.withoutGuesses(text, doclet, file);
        return known && withImports(withoutWithheld(known));
      };
      const lists = new MemberListReader(declared, spell);
      const { query, isReexport, name } = each.question;
      if (query && answer?.members) file.checked?.queries?.set(query, lists.list(answer.members));
      if (answer?.comment && doclet.meta)
        file.checked?.reexports?.set(name, summaryOf(reader.comment(answer.comment, doclet.meta)));
      if (answer && !query && !isReexport)
        file.checked?.doclets.set(
          doclet,
          new AnswerWriter(doclet, lists).write(each, answer, constructors.has(doclet.longname)),
        );
    });
  }
}
