// The members that come from dependencies and the platform.
import { type Symbol, all } from 'typescript-7/sync';
import type { ExternalList } from '../protocol.js';
import type { Asker } from './asker.js';
import { ownerSymbolOf } from './declarations.js';
import { packageOfSymbol } from './member-list.js';
import { type Listing, memberOf } from './member.js';
import type { Asking } from './session.js';

/** With more members than this from one package, as `HTMLElement` has, only their origin is named. */
const MOST_LISTED = 100;

function groupBy<Item, Key>(items: readonly Item[], keyOf: (item: Item) => Key): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>();
  for (const item of items) if (!groups.get(keyOf(item))?.push(item)) groups.set(keyOf(item), [item]);
  return groups;
}

/** Of the types that declare some members, the one that has the most, and so extends the others. */
function* mostDerivedOwner({ session }: Asker, symbols: readonly Symbol[]): Asking<string> {
  const { checker } = session;
  const found = yield* all(
    ...symbols.flatMap((symbol) => symbol.declarations.slice(0, 1).map((each) => ownerSymbolOf(session, each, symbol))),
  );
  const owners = [...new Set(found)].filter((owner) => owner !== undefined);
  const sizeOf = (owner: Symbol): Asking<number> =>
    session.remembered(mostDerivedOwner, owner, function* () {
      return (yield* checker.getPropertiesOfType.gen(yield* checker.getDeclaredTypeOfSymbol.gen(owner))).length;
    });
  const sizes = yield* all(...owners.map(sizeOf));
  return owners[sizes.indexOf(Math.max(...sizes))]?.name ?? '';
}

function* listsOfPackage(asker: Asker, name: string, symbols: Symbol[], listing: Listing): Asking<ExternalList[]> {
  const from = name
    ? { package: name.replace(/^@types\/(?:(.+?)__)?/, (_, scope) => (scope ? `@${scope}/` : '')) }
    : {};
  if (symbols.length > MOST_LISTED)
    return [{ origin: yield* mostDerivedOwner(asker, symbols), ...from, count: symbols.length, members: [] }];
  const found = yield* all(...symbols.map((symbol) => memberOf(asker, symbol, listing)));
  const members = found.filter((member) => member !== undefined).filter((member) => !/^[_ɵ]/.test(member.name));
  return Array.from(
    groupBy(members, ({ declarations }) => declarations[0]?.owner?.name ?? ''),
    ([origin, own]) => ({ origin, ...from, count: own.length, members: own }),
  );
}

/** Groups members under the types that declare them. */
export function* externalLists(asker: Asker, symbols: readonly Symbol[], listing: Listing): Asking<ExternalList[]> {
  const byPackage = groupBy(symbols, (symbol) => packageOfSymbol(asker, symbol) ?? '');
  return (yield* all(...Array.from(byPackage, ([name, own]) => listsOfPackage(asker, name, own, listing)))).flat();
}
