export { ComponentReader } from './component-reader.js';
