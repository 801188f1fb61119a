const MDN = 'https://developer.mozilla.org/docs/Web';

const JAVASCRIPT = `AggregateError Array ArrayBuffer AsyncFunction AsyncGenerator AsyncIterator BigInt BigInt64Array BigUint64Array Boolean DataView Date
  Error EvalError FinalizationRegistry Float16Array Float32Array Float64Array Function Generator Int16Array Int32Array Int8Array Intl Iterator JSON Map Math Number
  Object Promise Proxy RangeError ReferenceError Reflect RegExp Set SharedArrayBuffer String Symbol SyntaxError TypeError TypedArray URIError Uint16Array
  Uint32Array Uint8Array Uint8ClampedArray WeakMap WeakRef WeakSet`;
const WEB = `AbortController AbortSignal AnalyserNode Attr AudioBuffer AudioBufferSourceNode AudioContext AudioNode AudioParam BiquadFilterNode Blob CSSStyleDeclaration
  CanvasGradient CanvasPattern CanvasRenderingContext2D CloseEvent CustomEvent DOMException DOMHighResTimeStamp DOMMatrix DOMRect DataTransfer Document DocumentFragment
  DragEvent Element ErrorEvent Event EventSource EventTarget File FileList FileReader FocusEvent FormData GainNode Gamepad GamepadButton GamepadEvent Headers ImageBitmap ImageData
  KeyboardEvent MediaStream MessageChannel MessageEvent MessagePort MouseEvent MutationObserver Node NodeList OffscreenCanvas PannerNode Path2D PointerEvent ProgressEvent
  ReadableStream Request ResizeObserver Response ShadowRoot Storage TextDecoder TextEncoder Touch TouchEvent TransformStream UIEvent URL URLSearchParams VideoFrame WebSocket
  WheelEvent Window Worker WritableStream XMLDocument XMLHttpRequest`;
const WEB_FAMILIES =
  /^(?:(?:HTML|SVG)\w*Element|HTMLCollection|WebGL2?(?:RenderingContext|Buffer|Framebuffer|Program|Renderbuffer|Shader|Texture|UniformLocation)|GPU(?:Adapter|BindGroup|Buffer|CommandEncoder|Device|Sampler|Texture)|XR(?:Frame|InputSource|ReferenceSpace|Session))$/;
const JAVASCRIPT_FUNCTIONS =
  'decodeURI decodeURIComponent encodeURI encodeURIComponent isFinite isNaN parseFloat parseInt';
const WEB_FUNCTIONS = `atob btoa cancelAnimationFrame clearInterval clearTimeout fetch queueMicrotask requestAnimationFrame
  requestIdleCallback setInterval setTimeout structuredClone`;
const UTILITIES =
  'Awaited ConstructorParameters Exclude Extract InstanceType NonNullable Omit Parameters Partial Pick Readonly Record Required ReturnType';

const entries = (names: string, url: (name: string) => string): [string, string][] =>
  names.split(/\s+/).map((name) => [name, url(name)]);
const inJavaScript = (name: string): string => `${MDN}/JavaScript/Reference/Global_Objects/${name}`;

const URLS: ReadonlyMap<string, string> = new Map([
  ...entries(JAVASCRIPT, inJavaScript),
  ...entries('bigint boolean number object string symbol', (name) =>
    inJavaScript(name === 'bigint' ? 'BigInt' : name.charAt(0).toUpperCase() + name.slice(1)),
  ),
  ...entries('ReadonlyArray ReadonlyMap ReadonlySet', (name) => inJavaScript(name.slice('Readonly'.length))),
  ...entries(
    'Iterable IterableIterator AsyncIterable AsyncIterableIterator',
    () => `${MDN}/JavaScript/Reference/Iteration_protocols`,
  ),
  ...entries(WEB, (name) => `${MDN}/API/${name}`),
  ...entries(JAVASCRIPT_FUNCTIONS, inJavaScript),
  ...entries(WEB_FUNCTIONS, (name) => `${MDN}/API/Window/${name}`),
  ...entries(UTILITIES, () => 'https://www.typescriptlang.org/docs/handbook/utility-types.html'),
  ['Buffer', 'https://nodejs.org/api/buffer.html'],
  ['EventEmitter', 'https://nodejs.org/api/events.html'],
]);

/** Where a type or function of JavaScript, the web platform, TypeScript or Node is documented. */
export function builtInUrl(name: string): string | undefined {
  return URLS.get(name) ?? (WEB_FAMILIES.test(name) ? `${MDN}/API/${name}` : undefined);
}
