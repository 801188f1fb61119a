export { JsPlate, type JsPlateOptions } from './language/jsplate.js';
export { simpleSite as default } from './simple-site.js';
