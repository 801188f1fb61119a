export { Inference, type InferenceOptions } from './inference.js';
export { Memory } from './memory.js';
export type { Store } from './store.js';
