export { type AddressOptions, typedocPages } from './addresses/pages.js';
export { takeTypedocFlags } from './options/flags.js';
export { type Setup, type SetupRequest, readTypedocSetup } from './options/setup.js';
