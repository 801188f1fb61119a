/**
 * One regular wave of those that add up to the tide.
 * @typedef {Object} Constituent
 * @property {'M2'|'S2'|'K1'|'O1'} name - Its key in {@link SPEEDS}.
 * @property {number} amplitude - Half its range, in metres.
 * @property {number} [phase=0] - Its lag at the Unix epoch, in degrees.
 */

/**
 * How fast each constituent turns, in degrees an hour.
 * @enum {number}
 */
export const SPEEDS = Object.freeze({
  /** The Moon, twice a day. */
  M2: 28.9841042,
  /** The Sun, twice a day. */
  S2: 30,
  /** The Moon and Sun, once a day. */
  K1: 15.0410686,
  /** The Moon, once a day. */
  O1: 13.9430356,
});

/**
 * The two ways in which the tide can turn.
 * @enum {string}
 */
export const Turn = Object.freeze({ HIGH: 'high', LOW: 'low' });

/**
 * Gives one constituent's share of the tide.
 * @param {Constituent} constituent - The wave.
 * @param {number} hours - Time since the Unix epoch.
 * @returns {number} Metres above the mean level.
 * @throws {RangeError} If the constituent is unknown.
 * @example
 * heightOf({ name: 'S2', amplitude: 0.5 }, 6); // => -0.5
 */
export function heightOf({ name, amplitude, phase = 0 }, hours) {
  if (!Object.hasOwn(SPEEDS, name)) throw new RangeError(`Unknown constituent ${name}`);
  return amplitude * Math.cos(((SPEEDS[name] * hours - phase) * Math.PI) / 180);
}
