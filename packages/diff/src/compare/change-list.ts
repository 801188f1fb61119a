import type { ApiSymbol } from '@docweave/doclets';
import { type ApiChange, RANKS } from '../change.js';
import type { Model } from './model.js';
import { signatureText } from './signature-text.js';
import { type Verdict, minor, reasonOf } from './verdict.js';

/** A symbol or member, as each side declares it. */
export interface Subject {
  name: string;
  old: readonly ApiSymbol[];
  now: readonly ApiSymbol[];
  entry?: string;
  /** Its longname in the current API, under the owner that it is reported for. */
  longname?: string;
  stability?: ApiSymbol['stability'];
}

const docsOf = (symbols: readonly ApiSymbol[]): string =>
  [...new Set(symbols.map(({ docs = '', stability = '' }) => docs + stability))].sort().join('');
const deprecations = (symbols: readonly ApiSymbol[]): number =>
  symbols.flatMap(({ signatures = [] }) => signatures).filter(({ deprecated }) => deprecated).length;

/** Collects changes, each cause once. */
export class ChangeList {
  readonly #found = new Map<string, ApiChange>();

  constructor(
    readonly old: Model,
    readonly now: Model,
  ) {}

  add(subject: Subject, change: ApiChange['change'], found: Verdict): void {
    const { name, old, now, entry, longname } = subject;
    const [symbol] = now.length ? now : old;
    const marked = old.length ? this.old.lineage(old[0]) : this.now.lineage(now[0]);
    const stability = subject.stability ?? marked.find((each) => each.stability)?.stability;
    const bump = stability && found.bump === 'major' ? 'minor' : found.bump;
    const owner = entry && (this.now.entryPoints.get(entry) ?? this.old.entryPoints.get(entry));
    const key = found.via ? `${owner} via ${found.via}` : `${entry} ${name} ${change}`;
    const rival = this.#found.get(key);
    if (rival && RANKS[bump] <= RANKS[rival.bump]) return;
    const fields: ApiChange = {
      name,
      change,
      bump,
      reason: reasonOf(found),
      old: signatureText(old) || undefined,
      new: signatureText(now) || undefined,
      file: symbol?.file,
      line: symbol?.line,
      longname,
      package: owner,
      via: found.via,
      entryPoint: entry?.replace(/^module:/, ''),
      unsure: found.unsure,
      stability,
    };
    const given = Object.entries(fields).filter(([, value]) => value !== undefined);
    this.#found.set(key, Object.fromEntries(given) as unknown as ApiChange);
  }

  /** Takes over the major changes of another list. */
  addBreaksOf(other: ChangeList): void {
    for (const [key, change] of other.#found)
      if (change.bump === 'major' && this.#found.get(key)?.bump !== 'major') this.#found.set(key, change);
  }

  /** Adds what has happened to something that both sides have: to its types, and else to its comment. */
  addKept(subject: Subject, found: Verdict): void {
    const { old, now } = subject;
    const [was, is] = [old, now].map((symbols) => symbols.some(({ deprecated }) => deprecated));
    const isDeclared = old.length > 0 && now.length > 0;
    const isDeprecated = isDeclared && !was && (is || deprecations(now) > deprecations(old));
    if (isDeprecated)
      this.add(subject, 'deprecated', minor(is ? 'is now deprecated' : 'has a newly deprecated signature'));
    if (found.bump !== 'none') this.add(subject, 'changed', found);
    else if (isDeclared && !isDeprecated && docsOf(old) !== docsOf(now))
      this.add(subject, 'changed', { bump: 'patch', what: 'has other documentation' });
  }

  /** The gravest first, and then by name. */
  get changes(): ApiChange[] {
    const changes = [...this.#found.values()];
    return changes.sort((a, b) => RANKS[b.bump] - RANKS[a.bump] || Number(a.name > b.name) - Number(a.name < b.name));
  }
}
