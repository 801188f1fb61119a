export { describeRelease } from './changes.js';
export { finishRelease, refuseLinks, startRelease } from './release-folder.js';
export { versionToKeep } from './releases.js';
export { writeSharedFiles } from './shared-files.js';
