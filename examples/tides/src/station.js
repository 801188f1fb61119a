import { Turn, heightOf } from './harmonics.js';
/** @import { Constituent } from './harmonics.js' */

const HOUR = 3_600_000;
const MINUTE = 60_000;

/**
 * A place whose tide has been measured. Its height at any time is the sum of a few regular waves.
 * @example <caption>A harbour ruled by the Sun alone</caption>
 * const harbour = new Station('Northby', [{ name: 'S2', amplitude: 1 }], { datum: 2 });
 * harbour.heightAt(new Date(0)); // => 3
 */
export class Station {
  #constituents;

  /**
   * @param {string} name - What charts call it.
   * @param {Constituent[]} constituents - Its measured waves.
   * @param {Object} [options]
   * @param {number} [options.datum] - The mean level above the chart's zero, in metres.
   */
  constructor(name, constituents, { datum = 0 } = {}) {
    /**
     * What charts call the place.
     * @type {string}
     */
    this.name = name;
    /**
     * The mean level above the chart's zero, in metres.
     * @type {number}
     */
    this.datum = datum;
    this.#constituents = constituents;
  }

  /**
   * Predicts the height of the water.
   * @param {Date} time - Any moment, past or future.
   * @returns {number} Metres above the chart's zero.
   */
  heightAt(time) {
    return this.#constituents.reduce((height, wave) => height + heightOf(wave, time / HOUR), this.datum);
  }

  /**
   * Finds each high and low water, to the minute.
   * @param {Date} start - When to start looking.
   * @param {number} [hours] - How long to look.
   * @yields {{ kind: Turn, time: Date, height: number }} The turns, in order.
   * @see heightAt
   * @tutorial crossing-a-bar
   */
  *turns(start, hours = 24) {
    for (let at = +start; at < +start + hours * HOUR; at += MINUTE) {
      const [before, height, after] = [-MINUTE, 0, MINUTE].map((step) => this.heightAt(new Date(at + step)));
      if (height > before && height >= after) yield { kind: Turn.HIGH, time: new Date(at), height };
      if (height < before && height <= after) yield { kind: Turn.LOW, time: new Date(at), height };
    }
  }
}

/** A place with no measurements of its own, whose tide follows that of a nearby {@link Station}. */
export class SecondaryPort extends Station {
  #standard;
  #delay;

  /**
   * @param {string} name - What charts call it.
   * @param {Station} standard - The station that it follows.
   * @param {number} delay - Minutes by which its tide is later.
   */
  constructor(name, standard, delay) {
    super(name, [], { datum: standard.datum });
    this.#standard = standard;
    this.#delay = delay;
  }

  /** @inheritdoc */
  heightAt(time) {
    return this.#standard.heightAt(new Date(time - this.#delay * MINUTE));
  }
}
