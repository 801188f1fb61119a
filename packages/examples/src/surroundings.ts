// What an example may take from outside that differs from run to run.

/** Whether the clock or random numbers were read since this was last reset. */
export const chance = { wasUsed: false };

const NETWORK = 'the network';
const OFFLINE = 'Examples do not fetch from other hosts.';
const NEWER_OR_BROWSER =
  /^(Iterator|Temporal|(?:Async)?DisposableStack|Float16Array|WebSocket|window|document|navigator|location|self|\w+Storage) is not defined|(Promise\.(?:withResolvers|try)|(?:Object|Map)\.groupBy|Array\.fromAsync|RegExp\.escape|Error\.isError) is not a function|'(@oxc-project\/runtime)'/;

/** What this process lacks, where an error says so. That is no fault of the example. */
export function lackingIn({ message }: Error): string | undefined {
  if (message === OFFLINE) return NETWORK;
  const [, global, method, helpers] = NEWER_OR_BROWSER.exec(message) ?? [];
  return helpers ? 'decorators or `using`' : (global ?? method);
}

function noted<T>(value: T): T {
  chance.wasUsed = true;
  return value;
}

/** Must come before the documented code loads, since that may keep the functions that it finds. */
export function watchSurroundings(): void {
  const { random } = Math;
  const { now } = Date;
  const { fetch } = globalThis;
  Math.random = () => noted(random());
  Date.now = () => noted(now());
  globalThis.Date = Date.prototype.constructor = new Proxy(Date, {
    construct(target, parts, newTarget) {
      const date = Reflect.construct(target, parts, newTarget) as Date;
      return parts.length ? date : noted(date);
    },
  });
  // Addresses in examples are mostly made up, and a real one should not get a request from each test run.
  globalThis.fetch = (resource, options) => {
    const url = resource instanceof Request ? resource.url : String(resource);
    const isLocal = /^(?:data:|blob:|https?:\/\/(?:localhost|127\.0\.0\.1|\[::1\])(?::\d+)?(?:[/?#]|$))/.test(url);
    return isLocal ? fetch(resource, options) : Promise.reject(new Error(OFFLINE));
  };
}
