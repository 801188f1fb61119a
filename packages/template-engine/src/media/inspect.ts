import fs from 'node:fs';
import path from 'node:path';
import type { Diagnostic } from '@docweave/doclets';
import { boundaryOf, isWithin } from './boundary.js';
import { cleanSvg } from './svg.js';

/** What comments and the README may bring into the output. */
export interface MediaOptions {
  /** The working directory. It bounds the media of a project that has no repository, workspace or package. */
  cwd?: string;
  /** Also copy media that lie outside the repository or workspace. */
  copyOutsideMedia?: boolean;
  /** Copy SVGs as they are, scripts included. */
  trustHtml?: boolean;
  /** Told of each file that is left out or changed. */
  report?(diagnostic: Diagnostic): void;
}

/** A file may be copied, perhaps with other `content`, or not at all. */
export type Verdict = { content?: string } | 'refused';

export const MEDIA = /\.(?:a?png|avif|bmp|gif|ico|jpe?g|m4[av]|mov|mp[34]|og[agv]|svg|wav|web[mp])$/i;
const SVG = /\.svg$/i;
const LARGEST_SVG = 16 * 2 ** 20;

function realPath(file: string): string {
  try {
    return fs.realpathSync(file);
  } catch {
    return file;
  }
}

/** Makes the function that judges an existing file which untrusted text names. */
export function createInspector(options: MediaOptions): (file: string, writtenIn: string) => Verdict {
  const cwd = realPath(options.cwd ?? process.cwd());
  const boundaries = new Map<string, string>();
  const verdicts = new Map<string, Verdict>();

  function boundaryAround(writtenIn: string): string {
    const folder = path.dirname(writtenIn);
    const boundary = boundaries.get(folder) ?? boundaryOf(realPath(folder), cwd);
    boundaries.set(folder, boundary);
    return boundary;
  }

  function judge(file: string, writtenIn: string, boundary: string): Verdict {
    const [real, name] = [realPath(file), path.relative(path.dirname(writtenIn), file)];
    const warn = (code: string, message: string, hint: string): 'refused' => {
      options.report?.({ code, severity: 'warning', message, hint, file: writtenIn });
      return 'refused';
    };
    if (!MEDIA.test(real))
      return warn(
        'unsafe-media',
        `${name} is not copied: it is a link to ${real}.`,
        'Link it to an image, or remove it.',
      );
    if (!options.copyOutsideMedia && !isWithin(boundary, real))
      return warn(
        'outside-media',
        `${name} is not copied: ${real} lies outside ${boundary}.`,
        'Move it there, or set the template option copyOutsideMedia, as with -q copyOutsideMedia=true.',
      );
    try {
      fs.accessSync(real, fs.constants.R_OK);
      if (options.trustHtml || !SVG.test(file)) return {};
      if (fs.statSync(real).size > LARGEST_SVG) throw new Error(`It is larger than ${LARGEST_SVG / 2 ** 20} MB`);
      const { svg, removed } = cleanSvg(fs.readFileSync(real));
      if (removed.length)
        warn(
          'unsafe-media',
          `${name} is copied without what could run code: ${removed.join(', ')}.`,
          'Remove that from the file. If you trust it, set the template option trustHtml.',
        );
      return { content: svg };
    } catch (error) {
      const [cause] = (error as Error).message.split('\n', 1);
      const hint = 'Repair the file. With the template option trustHtml, an SVG is copied unchecked.';
      return warn('unsafe-media', `${name} is not copied, since it cannot be checked. ${cause}.`, hint);
    }
  }

  return (file, writtenIn) => {
    const boundary = boundaryAround(writtenIn);
    const key = `${boundary}\0${file}`;
    const verdict = verdicts.get(key) ?? judge(file, writtenIn, boundary);
    verdicts.set(key, verdict);
    return verdict;
  };
}
