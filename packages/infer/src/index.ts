export { Inference, type InferenceOptions, type Store } from './inference.js';
export { Memory } from './memory.js';
export { Compiler } from './compiler.js';
export type { CompileError, VirtualFile } from './protocol.js';
