export { SPEEDS, Turn, heightOf } from './harmonics.js';
export { SecondaryPort, Station } from './station.js';
