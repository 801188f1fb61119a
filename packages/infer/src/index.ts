export { Inference, type InferenceOptions, type Store } from './inference.js';
export { Memory } from './memory.js';
