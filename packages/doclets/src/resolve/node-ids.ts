import type { Pass } from './pass.js';

const PREFIX = 'astnode';

/** Each file numbers its own syntax nodes. This makes the numbers unique across files. */
export const nodeIds: Pass = ({ files }) => {
  let offset = 0;
  for (const file of files) {
    for (const { meta } of offset ? file.doclets : []) {
      if (meta?.code.id) meta.code.id = PREFIX + (Number(meta.code.id.slice(PREFIX.length)) + offset);
    }
    offset += file.nodeCount;
  }
};
