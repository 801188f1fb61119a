import { keyOf } from '../model/key.js';
import { meaningOf, resolved } from '../model/meaning.js';
import { type Flow, RETURNED, TAKEN, type Type, isKeyword, union } from '../model/type.js';
import type { Judge } from './judge.js';
import { type Verdict, best, breaks, narrowed, widened, worst } from './verdict.js';

const MOST_ROUNDS = 20;

const identityOf = (type: Type): string => (type.form === 'reference' ? keyOf({ ...type, args: [] }) : keyOf(type));

/** A union's members, without those that another holds. */
function flattened(types: readonly Type[]): Type[] {
  const all = new Map(
    types.flatMap((type) => (type.form === 'union' ? type.members : type)).map((type) => [keyOf(type), type]),
  );
  const top = all.get('any') ?? all.get('unknown');
  if (top) return [top];
  const isHeld = (type: Type): boolean => (type.form === 'literal' ? all.has(type.base) : isKeyword(type, 'never'));
  const kept = [...all.values()].filter((type) => !isHeld(type));
  return kept.length ? kept : [union([])];
}

/** Opens the aliases that the other side does not mention. Objects keep their names, by which they may be related. */
function opened(types: Type[], others: readonly Type[], opensShared: boolean): Type[] {
  const mentioned = new Set(others.map(identityOf));
  const next = types.map((type) => {
    const isShared = type.form === 'reference' && type.model.shared.has(type.longname);
    if (mentioned.has(identityOf(type)) || (isShared && !opensShared)) return type;
    const meaning = meaningOf(type);
    return meaning && meaning.form !== 'object' ? meaning : type;
  });
  return next.some((type, i) => type !== types[i]) ? flattened(next) : types;
}

/** What each of two types may be. */
export function alternativesOf(old: Type, now: Type): [Type[], Type[]] {
  let [before, after] = [flattened([old]), flattened([now])];
  for (let round = 0, opensShared = false; round < MOST_ROUNDS; round++) {
    const next: [Type[], Type[]] = [opened(before, after, opensShared), opened(after, before, opensShared)];
    const isSettled: boolean = next[0] === before && next[1] === after;
    if (isSettled && opensShared) break;
    opensShared = isSettled;
    [before, after] = next;
  }
  return [before, after];
}

/** What is taken must keep each old alternative, and what is returned must gain no new one. */
export function compareAlternatives(
  before: readonly Type[],
  after: readonly Type[],
  flow: Flow,
  judge: Judge,
): Verdict {
  const matchAll = (own: readonly Type[], others: readonly Type[], isOld: boolean): Verdict[] => {
    const keys = new Set(others.map(keyOf));
    const ownKeys = new Set(own.map(keyOf));
    const unmatched = others.filter((other) => !ownKeys.has(keyOf(other)));
    const missing = isOld ? narrowed(flow) : widened(flow);
    return own
      .filter((type) => !keys.has(keyOf(type)))
      .map((type) => {
        if (!(flow & (isOld ? TAKEN : RETURNED))) {
          // Nothing is lost here, so it only matters whether the alternative is still there.
          const near = best(
            unmatched.map((other) => (isOld ? judge.compare(type, other, flow) : judge.compare(other, type, flow))),
          );
          return near && !breaks(near) ? near : missing;
        }
        const compare = (other: Type): Verdict =>
          isOld ? judge.compare(type, other, flow) : judge.compare(other, type, flow);
        const found = best(others.map(compare));
        if (found && !breaks(found)) return found;
        const constraint = type.form === 'variable' ? type.constraint?.() : undefined;
        if (constraint && judge.fits(constraint, union(others), isOld)) return isOld ? widened(flow) : narrowed(flow);
        // Where one alternative has become another, what happened inside it says most.
        const [only, second] = unmatched.filter(
          (other) => resolved(other).form === resolved(type).form && other.form !== 'literal',
        );
        return only && !second ? compare(only) : missing;
      });
  };
  return worst([...matchAll(before, after, true), ...matchAll(after, before, false)]);
}
