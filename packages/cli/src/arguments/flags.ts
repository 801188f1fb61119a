/** A command-line option. */
export interface Flag {
  name: string;
  short?: string;
  /** What its value is called in the help. A flag without one is a switch. */
  value?: string;
  repeats?: boolean;
  /** It steers the command rather than setting a key of `opts`. */
  command?: boolean;
  help: string;
}

/** Every flag, under its heading in the help. */
export const FLAG_GROUPS: Readonly<Record<string, readonly Flag[]>> = {
  Input: [
    {
      name: 'configure',
      short: 'c',
      value: 'file',
      command: true,
      help: 'Configuration file. Default: docweave.config.*, jsdoc.json or .jsdoc.json',
    },
    { name: 'typedoc', command: true, help: 'Take the flags, options and defaults of TypeDoc, and keep its addresses' },
    { name: 'recurse', short: 'r', help: 'Read subfolders too' },
    { name: 'modules', help: 'Make each file a module and show its exports, commented or not' },
    { name: 'infer', help: 'Ask TypeScript’s checker for types and members. Default: on where no paths are given' },
    { name: 'no-infer', help: 'Show only the types that are written' },
    { name: 'cache', value: 'folder', help: 'Keep parses there for the next run' },
    { name: 'no-cache', help: 'Neither use nor keep what an earlier run has read' },
    { name: 'readme', short: 'R', value: 'file', help: 'README for the home page' },
    {
      name: 'package',
      short: 'P',
      value: 'file',
      help: 'package.json; the site goes to <destination>/<name>/<version>',
    },
    { name: 'tutorials', short: 'u', value: 'folder', repeats: true, help: 'Folder of Markdown and HTML tutorials' },
    { name: 'encoding', short: 'e', value: 'name', help: 'Encoding of files without a byte-order mark. Default: utf8' },
  ],
  Output: [
    { name: 'destination', short: 'd', value: 'folder', help: 'Where to write. Default: out' },
    { name: 'keep-versions', help: 'Write to <destination>/<version>, beside earlier releases, with a version menu' },
    {
      name: 'template',
      short: 't',
      value: 'name',
      help: 'default, markdown, haruki, jsplate, silent, a folder or a package',
    },
    { name: 'into', value: 'file', help: 'Write the reference between the markers of a README; --check compares' },
    { name: 'query', short: 'q', value: 'a=1&b=2', help: 'Options for the template' },
    {
      name: 'access',
      short: 'a',
      value: 'level',
      repeats: true,
      help: 'Show only public, protected, package, private or undefined; or all',
    },
    { name: 'private', short: 'p', help: 'Show private symbols too' },
    { name: 'explain', short: 'X', help: 'Print the doclets as JSON and write nothing' },
  ],
  Preview: [
    { name: 'watch', command: true, help: 'Build again after each change' },
    { name: 'serve', command: true, help: 'Watch, and serve the site on this machine with live reload' },
    { name: 'port', value: 'number', command: true, help: 'The port of --serve. Default: 8040' },
  ],
  'Checks, which write nothing': [
    { name: 'check', help: 'Report dead links, unknown types and other faults in comments' },
    { name: 'coverage', help: 'Tabulate documented symbols. A number after it is the lowest percentage that passes' },
    { name: 'test-examples', help: 'Run the code of each @example' },
    {
      name: 'diff',
      value: 'old',
      command: true,
      help: 'Compare the API with a git ref, folder, tarball or api.json. Alone: the latest tag',
    },
    {
      name: 'format',
      value: 'json|github',
      command: true,
      help: 'Print problems for a program or GitHub Actions. --diff has markdown too',
    },
  ],
  Templates: [
    { name: 'init-template', value: 'folder', command: true, help: 'Write a template package to start from' },
  ],
  Messages: [
    { name: 'lint', help: 'Report what --check finds, and write the site too' },
    { name: 'pedantic', help: 'Fail on warnings, and write nothing after an error' },
    { name: 'lenient', short: 'l', help: 'Has no effect, as in JSDoc 4' },
    { name: 'verbose', help: 'List each file and every repeated message' },
    { name: 'debug', help: 'As --verbose, and print the configuration in effect' },
    { name: 'nocolor', command: true, help: 'No colour, as with NO_COLOR' },
    { name: 'help', short: 'h', command: true, help: 'Print this help' },
    { name: 'version', short: 'v', command: true, help: 'Print the version' },
  ],
};

export const FLAGS: readonly Flag[] = Object.values(FLAG_GROUPS).flat();
