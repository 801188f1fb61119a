import { type ParsedFile, type TagOptions, TagRegistry, TypeReader } from '@docweave/doclets';
import { type FileOptions, parseFile } from '@docweave/parser';

/** Files for several threads to share out among themselves. */
export interface ParseJob {
  files: ({ path: string } & Pick<FileOptions, 'relativePath' | 'moduleName' | 'text'>)[];
  settings: Pick<FileOptions, 'locals' | 'native' | 'sourceType' | 'encoding'>;
  tags: TagOptions;
  /** The position of the next file that no thread has taken. */
  next: Int32Array;
}

/** Parses files until none is left. */
export function work(
  { files, settings, tags, next }: ParseJob,
  deliver: (position: number, file: ParsedFile) => void,
): void {
  const shared = { ...settings, tags: new TagRegistry(tags), types: new TypeReader() };
  for (let position, file; (file = files[(position = Atomics.add(next, 0, 1))]);)
    deliver(position, parseFile(file.path, { ...shared, ...file }));
}
