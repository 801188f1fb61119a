import fc from 'fast-check';

// DOCWEAVE_FUZZ=100 makes each property a hundred times as long, with a new seed.
const FUZZ = Number(process.env.DOCWEAVE_FUZZ ?? 0);

export const runs = (count) => ({ seed: FUZZ ? Date.now() : 1, numRuns: count * (FUZZ || 1) });

/** Texts made of some pieces. */
export const textOf = (pieces, maxLength = 14) =>
  fc.array(fc.constantFrom(...pieces), { maxLength, size: 'max' }).map((parts) => parts.join(''));
