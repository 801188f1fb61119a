import type { Api, ApiSymbol } from '@docweave/doclets';

/**
 * An API from before types came from TypeScript's checker, made comparable with one of today's. It misread or left out
 * the symbols that are now marked `revised`, so for those it is taken to have said what is said now.
 */
export function withRevisions(old: Api, now: Api): Api {
  if (old.revision !== undefined || now.revision === undefined) return old;
  const known = new Set(old.symbols.map(({ longname }) => longname));
  // It gave each name in a destructured parameter a type, which no parser reads.
  const misspelled = new Set(
    old.symbols
      .filter((each) => /[(,] ?\{[^{}]*: any[^{}]*\}: /.test(JSON.stringify(each)))
      .map(({ longname }) => longname),
  );
  const isSupporting = ({ supporting, memberof = '' }: ApiSymbol): boolean =>
    supporting === true || (memberof.includes('~') && !known.has(memberof));
  // A new export is a change. A new member of a known type, or a type that only these mention, is better knowledge.
  const isTaken = (symbol: ApiSymbol): boolean =>
    known.has(symbol.longname)
      ? symbol.revised === true || misspelled.has(symbol.longname)
      : isSupporting(symbol) ||
        (symbol.revised === true && symbol.scope === 'instance' && known.has(symbol.memberof ?? ''));
  const taken = new Set(now.symbols.filter(isTaken).map(({ longname }) => longname));
  const today = new Map(now.symbols.map((symbol) => [`${symbol.kind} ${symbol.longname}`, symbol]));
  // It did not record which classes are nominal, and resolved fewer names.
  const completed = (symbol: ApiSymbol): ApiSymbol => {
    const { nominal, references } = today.get(`${symbol.kind} ${symbol.longname}`) ?? {};
    return { ...symbol, nominal, references: { ...references, ...symbol.references } };
  };
  const symbols = [
    ...old.symbols.filter(({ longname }) => !taken.has(longname)).map(completed),
    ...now.symbols.filter(({ longname }) => taken.has(longname)),
  ];
  return { ...old, symbols };
}
