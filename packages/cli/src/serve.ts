import fs from 'node:fs';
import http from 'node:http';
import type { AddressInfo } from 'node:net';
import path from 'node:path';

/** A preview of a site, on this machine only. */
export interface Preview {
  url: string;
  /** Makes the open pages load again. */
  reload(): void;
}

const EVENTS = '/.docweave-events';
const RELOADER = `<script>new EventSource('${EVENTS}').onmessage = () => location.reload();</script>`;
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

/** Serves the folder that `site` gives. Pages get the reload script on their way out, so the files stay as built. */
export async function serve(site: () => string | undefined, port: number): Promise<Preview> {
  const listeners = new Set<http.ServerResponse>();
  const server = http.createServer((request, response) => {
    // Another site could point its own name at this address and read the pages.
    if (!/^(localhost|127\.0\.0\.1)(:\d+)?$/.test(request.headers.host ?? ''))
      return void response.writeHead(403).end('Forbidden');
    if (request.url === EVENTS) {
      listeners.add(response.on('close', () => listeners.delete(response)));
      return void response.writeHead(200, { 'content-type': 'text/event-stream' }).write(':\n\n');
    }
    const root = site();
    const file = root && fileFor(request.url ?? '/', root);
    if (!file) return void response.writeHead(404, { 'content-type': 'text/html' }).end(`Not found.${RELOADER}`);
    response.writeHead(200, {
      'content-type': TYPES.get(path.extname(file.name).slice(1)) ?? 'application/octet-stream',
      'cache-control': 'no-store',
    });
    response.end(file.name.endsWith('.html') ? file.content.toString() + RELOADER : file.content);
  });
  await new Promise<void>((resolve, reject) => server.once('error', reject).listen(port, '127.0.0.1', resolve));
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}/`,
    reload: () => listeners.forEach((listener) => listener.write('data: reload\n\n')),
  };
}
