// Where another generator has written the pages before, they keep its paths. Markdown cannot redirect.
import path from 'node:path';
import type { FormerPage, Links } from '@docweave/template-engine';
import type { Chapter } from './chapters.js';
import { anchor } from './symbol.js';

/** Where a chapter is written. With an anchor, it follows another chapter in that one's file. */
export interface Place {
  file: string;
  anchor?: string;
}

/** The places of chapters, by the names that links have for them. */
export interface Places {
  of(chapter: string): Place;
  /** The other paths that chapters have had, each with its subject's URL. */
  others: Map<string, string>;
}

export function placesOf(formerPages: readonly FormerPage[], links: Links, home: string): Places {
  const places = new Map<string, Place>();
  const others = new Map<string, string>();
  for (const page of formerPages) {
    const url = (page.longname ?? page.guide ?? page.package) === undefined ? home : links.urlOfFormer?.(page);
    if (!url) continue;
    const chapter = decodeURIComponent(url);
    if (!places.has(chapter) && !url.includes('#')) places.set(chapter, { file: page.file, anchor: page.anchor });
    else if (!page.anchor) others.set(page.file, url);
  }
  for (const { file } of places.values()) others.delete(file);
  return { of: (chapter) => places.get(chapter) ?? { file: chapter }, others };
}

/** The path of one file from the folder of another. */
export const relativePath = (file: string, from: string): string =>
  path.posix.relative(`/${path.posix.dirname(from)}`, `/${file}`);

/** Chapters under the paths of their places. Those that share one become one. */
export function inPlaces(chapters: readonly Chapter[], places: Places): Chapter[] {
  const byFile = new Map<string, Chapter>();
  const isFollower = ({ file }: Chapter): number => Number(places.of(file).anchor !== undefined);
  for (const chapter of chapters.toSorted((a, b) => isFollower(a) - isFollower(b))) {
    const place = places.of(chapter.file);
    const whole = byFile.get(place.file) ?? { ...chapter, file: place.file, passages: [] };
    whole.passages.push({ text: anchor(place.anchor) }, ...chapter.passages);
    byFile.set(place.file, whole);
  }
  return [...byFile.values()];
}
