import fs from 'node:fs';
import http from 'node:http';
import type { AddressInfo } from 'node:net';
import path from 'node:path';
import { EVENTS, PREVIEW_SCRIPT } from './preview-script.js';

type Pages = ReadonlyMap<string, () => string>;

/** A preview of a site, on this machine only. */
export interface Preview {
  url: string;
  /** The folder is outdated. Requests wait, unless there are pages to make for them. */
  onPages(pages?: Pages): void;
  /**
   * The folder is up to date.
   * @param errors - Shown over the open pages.
   */
  onBuild(hasChanged: boolean, errors: string): void;
}

/** What a build makes from comments. Images and styles need not wait for it. */
const GENERATED = /\.(html|json|md|txt|xml)$|^assets\//;
const TYPES: ReadonlyMap<string, string> = new Map(
  Object.entries({
    html: 'text/html; charset=utf-8',
    css: 'text/css',
    js: 'text/javascript',
    mjs: 'text/javascript',
    json: 'application/json',
    svg: 'image/svg+xml',
    png: 'image/png',
    jpg: 'image/jpeg',
    gif: 'image/gif',
    md: 'text/plain; charset=utf-8',
    txt: 'text/plain; charset=utf-8',
  }),
);

/** The file that a request names, if it really lies inside the site and can be read. */
function fileFor(address: string, root: string): { name: string; content: Buffer } | undefined {
  try {
    const named = path.join(root, decodeURIComponent(new URL(address, 'http://localhost').pathname));
    const file = fs.realpathSync(fs.statSync(named).isDirectory() ? path.join(named, 'index.html') : named);
    const isServed = file.startsWith(fs.realpathSync(root) + path.sep) && fs.statSync(file).isFile();
    return isServed ? { name: file, content: fs.readFileSync(file) } : undefined;
  } catch {
    return undefined;
  }
}

function nameIn(address: string): string {
  try {
    return decodeURIComponent(new URL(address, 'http://localhost').pathname).replace(/\/$/, '/index.html').slice(1);
  } catch {
    return '';
  }
}

/** A page that fails is left to the build, which reports why. */
function made(name: string, pages: Pages | undefined): { name: string; content: string } | undefined {
  try {
    const content = pages?.get(name)?.();
    return content === undefined ? undefined : { name, content };
  } catch {
    return undefined;
  }
}

/** Serves the folder that `site` gives. Pages get the preview's script on their way out, so the files stay as built. */
export async function serve(site: () => string | undefined, port: number): Promise<Preview> {
  const listeners = new Set<http.ServerResponse>();
  const waiting: (() => void)[] = [];
  let state: { isBuilt: boolean; pages?: Pages } = { isBuilt: false };
  let errors = '';
  const errorsEvent = (): string => `event: errors\ndata: ${JSON.stringify(errors)}\n\n`;
  const tell = (event: string): void => listeners.forEach((listener) => listener.write(event));

  function answer(address: string, response: http.ServerResponse): void {
    const name = nameIn(address);
    const page = made(name, state.pages);
    if (!page && !state.isBuilt && (GENERATED.test(name) || !site()))
      return void waiting.push(() => answer(address, response));
    const root = site();
    const file = page ?? (root && fileFor(address, root));
    if (!file) return void response.writeHead(404, { 'content-type': 'text/html' }).end(`Not found.${PREVIEW_SCRIPT}`);
    response.writeHead(200, {
      'content-type': TYPES.get(path.extname(file.name).slice(1)) ?? 'application/octet-stream',
      'cache-control': 'no-store',
    });
    response.end(file.name.endsWith('.html') ? file.content.toString() + PREVIEW_SCRIPT : file.content);
  }

  function enter(next: typeof state, reloads: boolean): void {
    state = next;
    if (reloads) tell('data: reload\n\n');
    // A build that is outdated as it ends says so in the same turn.
    queueMicrotask(() => waiting.splice(0).forEach((retry) => retry()));
  }

  const server = http.createServer((request, response) => {
    // Another site could point its own name at this address and read the pages.
    if (!/^(localhost|127\.0\.0\.1)(:\d+)?$/.test(request.headers.host ?? ''))
      return void response.writeHead(403).end('Forbidden');
    if (request.url !== EVENTS) return answer(request.url ?? '/', response);
    listeners.add(response.on('close', () => listeners.delete(response)));
    response.writeHead(200, { 'content-type': 'text/event-stream' }).write(errorsEvent());
  });
  await new Promise<void>((resolve, reject) => server.once('error', reject).listen(port, '127.0.0.1', resolve));
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}/`,
    onPages: (pages) => enter({ isBuilt: false, pages }, pages !== undefined),
    onBuild(hasChanged, found) {
      errors = found;
      tell(errorsEvent());
      enter({ isBuilt: true }, hasChanged && !state.pages);
    },
  };
}
