export { describeRelease } from './changes.js';
export { versionToKeep } from './releases.js';
export { writeSharedFiles } from './shared-files.js';
