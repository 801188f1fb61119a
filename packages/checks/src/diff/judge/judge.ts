import { keyOf } from '../model/key.js';
import { ancestorsOf, meaningOf, resolved } from '../model/meaning.js';
import {
  BOTH,
  type Flow,
  RETURNED,
  type Reference,
  TAKEN,
  type Type,
  through,
  varianceOfForeign,
} from '../model/type.js';
import { type Usage, varianceOfPart } from '../model/usage.js';
import { compareSlots } from './calls.js';
import { compareShapes } from './shapes.js';
import { isSubtype } from './subtypes.js';
import { alternativesOf, compareAlternatives } from './unions.js';
import { REPLACED, SAME, UNSURE, type Verdict, breaks, isAlike, narrowed, widened, worst } from './verdict.js';

const MOST_STEPS = 20_000;
const DEEPEST = 60;

const isNominal = (type: Type): type is Reference =>
  type.form === 'reference' &&
  !type.isValue &&
  type.model.all(type.longname).some(({ kind, supporting }) => kind === 'class' && !supporting);

export const isSameSymbol = (a: Type, b: Type): boolean =>
  a.form === 'reference' &&
  b.form === 'reference' &&
  !a.isValue === !b.isValue &&
  a.model.identityOf(a.longname) === b.model.identityOf(b.longname);

/** Judges the change from one type to another. A symbol that both mention counts as unchanged: it is judged by itself. */
export class Judge {
  /** A pair that is still being compared counts as the same, which ends recursion. */
  readonly #known = new Map<string, Verdict>();
  #steps = 0;
  #depth = 0;

  constructor(readonly usage: Usage) {}

  compare(old: Type, now: Type, flow: Flow): Verdict {
    if (keyOf(old) === keyOf(now)) return SAME;
    if (this.#depth === 0) {
      this.#steps = 0;
      this.#known.clear();
    }
    const key = `${flow} ${keyOf(old)} ${keyOf(now)}`;
    const known = this.#known.get(key);
    if (known) return known;
    if (++this.#steps > MOST_STEPS || this.#depth > DEEPEST) return UNSURE;
    const size = this.#known.size;
    this.#known.set(key, SAME);
    this.#depth++;
    const [before, after] = alternativesOf(old, now);
    const [[first], [second]] = [before, after];
    const found =
      first && second && before.length + after.length === 2
        ? this.#single(first, second, flow)
        : compareAlternatives(before, after, flow, this);
    this.#depth--;
    // What was found meanwhile may rest on this pair's being the same.
    if (found.bump !== 'none' && this.#known.size > size + 1)
      for (const [later, { bump }] of [...this.#known].slice(size)) if (bump !== 'major') this.#known.delete(later);
    this.#known.set(key, found);
    return found;
  }

  #arguments(old: readonly Type[], now: readonly Type[], flowAt: (position: number) => Flow): Verdict {
    if (old.length !== now.length) return UNSURE;
    return worst(old.map((arg, i) => this.compare(arg, now[i] ?? arg, flowAt(i))));
  }

  #applications(old: Reference, now: Reference, flow: Flow): Verdict {
    const variances = this.usage.variancesOf(old.longname);
    const direct = this.#arguments(old.args, now.args, (i) => through(flow, variances?.[i] || BOTH));
    if (old.args.length === now.args.length) return direct;
    // Defaults fill the rest, so see what both lists make of today's declaration.
    const [before, after] = [meaningOf({ ...now, args: old.args }), meaningOf(now)];
    return before && after ? this.compare(before, after, flow) : UNSURE;
  }

  /** Whether all values of one type are values of another. `isOld` says which side the first is from. */
  fits(sub: Type, sup: Type, isOld: boolean): boolean {
    return !breaks(isOld ? this.compare(sub, sup, TAKEN) : this.compare(sup, sub, RETURNED));
  }

  #isWithin(sub: Type, sup: Type, isOld: boolean): boolean {
    const fits = (a: Type, b: Type): boolean => this.fits(a, b, isOld);
    const isAncestor = (parent: Type): boolean =>
      (isSameSymbol(parent, sup) || parent.form === 'foreign') && fits(parent, sup);
    if (sub.form === 'reference' && !sub.isValue && sup.form !== 'object' && ancestorsOf(sub).some(isAncestor))
      return true;
    return isSubtype(sub, sup, fits);
  }

  #single(old: Type, now: Type, flow: Flow): Verdict {
    if (keyOf(old) === keyOf(now)) return SAME;
    if (old.form === 'reference' && now.form === 'reference' && isSameSymbol(old, now))
      return this.#applications(old, now, flow);
    if (old.form === 'object' && now.form === 'object') return compareShapes(old, now, flow, this);
    if (old.form === 'tuple' && now.form === 'tuple') {
      const access = !old.readonly === !now.readonly ? SAME : now.readonly ? widened(flow) : narrowed(flow);
      return worst([access, compareSlots(old.items, now.items, flow, this)]);
    }
    if (old.form === 'computed' && now.form === 'computed' && old.operator === now.operator) {
      const found = this.#arguments(old.parts, now.parts, (i) => through(flow, varianceOfPart(old.operator, i)));
      if (!breaks(found) || !(meaningOf(old) ?? meaningOf(now)))
        return breaks(found) && old.operator === 'if' ? UNSURE : found;
    }
    if (old.form === 'intersection' && now.form === 'intersection') {
      const found = compareAlternatives(old.members, now.members, BOTH, this);
      if (isAlike(found)) return found;
    }
    const [before, after] = [meaningOf(old), meaningOf(now)];
    if (old.form === 'foreign' && now.form === 'foreign' && old.name === now.name && !(before && after))
      return this.#arguments(old.args, now.args, (i) => through(flow, varianceOfForeign(old.name, i)));

    const [isWider, isNarrower] = [this.#isWithin(old, now, true), this.#isWithin(now, old, false)];
    // Only `any` and `unknown` hold each other. A result that was `any` could be used unchecked.
    if (isWider && isNarrower && now.form === 'keyword')
      return flow & RETURNED ? (now.name === 'unknown' ? widened(flow) : narrowed(RETURNED)) : SAME;
    if (isWider !== isNarrower) return isWider ? widened(flow) : narrowed(flow);
    // Classes may differ in private members, and `instanceof` tells them apart.
    const isKept = (type: Type): boolean => isNominal(type) && type.model.shared.has(type.longname);
    if (isKept(old) && isNominal(now)) return REPLACED;
    if (before ?? after) {
      const found = this.compare(before ?? old, after ?? now, flow);
      if (breaks(found) || resolved(old).form !== 'object') return found;
      return isKept(old) ? worst([found, widened(flow)]) : isKept(now) ? worst([found, narrowed(flow)]) : found;
    }
    const isOpaque = (type: Type): boolean =>
      type.form === 'computed' || type.form === 'intersection' || type.form === 'reference';
    const isPlain = (type: Type): boolean => type.form === 'keyword' || type.form === 'literal';
    const hasForeign = (old.form === 'foreign' || now.form === 'foreign') && !isPlain(old) && !isPlain(now);
    return isOpaque(old) || isOpaque(now) || hasForeign ? UNSURE : REPLACED;
  }
}
