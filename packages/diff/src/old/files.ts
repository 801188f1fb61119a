import fs from 'node:fs';
import path from 'node:path';
import { isInside } from '@docweave/files';

/** Whether reading an API may need a file. A plugin may read any ending, but none reads pictures or archives. */
export const isWanted = (name: string): boolean =>
  !/\.(png|jpe?g|gif|webp|avif|ico|mp[34]|webm|ogg|wav|woff2?|[ot]tf|pdf|zip|t?gz|glb|bin)$/i.test(name) &&
  !/(^|\/)node_modules\//.test(name);

/** Writes a file of an archive. False where its name leads out of the folder. */
export function writeInside(folder: string, name: string, content: Uint8Array): boolean {
  const file = path.resolve(folder, name);
  if (file === folder || !isInside(file, folder)) return false;
  fs.mkdirSync(path.dirname(file), { recursive: true });
  fs.writeFileSync(file, content);
  return true;
}

/** Lends a copy the dependencies that are installed here, so that the same types are inferred in both. */
export function lendDependencies(from: string, to: string): void {
  const [source, link] = [path.join(from, 'node_modules'), path.join(to, 'node_modules')];
  if (fs.existsSync(source) && fs.existsSync(to) && !fs.existsSync(link)) fs.symlinkSync(source, link, 'junction');
}
