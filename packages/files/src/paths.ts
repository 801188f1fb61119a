import path from 'node:path';

/** The deepest folder that holds all of some files. */
export function commonFolder(files: readonly string[]): string {
  let folder = path.dirname(files[0] ?? process.cwd());
  for (const file of files) {
    while (!file.startsWith(folder.endsWith(path.sep) ? folder : folder + path.sep) && folder !== path.dirname(folder))
      folder = path.dirname(folder);
  }
  return folder;
}

/** Whether a path is a folder or lies below it. */
export const isInside = (file: string, folder: string): boolean =>
  (file + path.sep).startsWith(folder.endsWith(path.sep) ? folder : folder + path.sep);

/** A path with forward slashes on every system. */
export const slashed = (file: string): string => (path.sep === '/' ? file : file.replaceAll(path.sep, '/'));

/** Whether a name is that of TypeScript's declarations, such as `a.d.ts`, `a.d.mts` or `a.d.css.ts`. */
export const isDeclarationFile = (file: string): boolean => /\.d\.(?:[^./\\]+\.)?[cm]?ts$/i.test(file);

/** Whether a name is that of a Vue or Svelte component, whose code stands in `<script>` elements. */
export const isComponentFile = (file: string): boolean => /\.(?:vue|svelte)$/i.test(file);

/** A folder and all those above it. */
export function foldersUp(folder: string): string[] {
  const above = path.dirname(folder);
  return above === folder ? [folder] : [folder, ...foldersUp(above)];
}
