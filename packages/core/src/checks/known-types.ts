import { builtInUrl } from '@docweave/template-engine/internal';

const NAMES = new Set(
  `arguments array ArrayBufferLike ArrayBufferView ArrayLike BufferSource Capitalize CallableFunction CanvasImageSource CompositeOperation GlobalCompositeOperation IArguments ImageBitmapSource
  IteratorResult Lowercase NoInfer OmitThisParameter PromiseLike PropertyDescriptor PropertyKey RegExpExecArray RegExpMatchArray RequestInit TemplateStringsArray TexImageSource
  ThisParameterType ThisType Uncapitalize Uppercase NodeJS Stream Readable Writable Duplex Transform IncomingMessage ServerResponse Text Comment Range Selection Image Audio Location History Navigator
  Performance Screen Animation FontFace Notification Worklet GLenum GLint GLuint GLfloat GLsizei GLboolean GLbitfield`.split(
    /\s+/,
  ),
);
const FAMILIES =
  /^(?:HTML|SVG|CSS|DOM|WebGL|GPU|XR|RTC|IDB|Media|Audio|Canvas|Offscreen|Performance|Intersection|Geolocation)[A-Z2]/;

/** Whether JavaScript, the DOM, Node or TypeScript has a type of this name. */
export function isKnownType(name: string): boolean {
  return (
    NAMES.has(name) ||
    FAMILIES.test(name) ||
    builtInUrl(name) !== undefined ||
    (/^[A-Z]/.test(name) && name in globalThis)
  );
}
