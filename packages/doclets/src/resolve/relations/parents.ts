import { withoutTypeArguments } from '../../namepath.js';
import type { Pass } from '../pass.js';

const RELATIONS = ['augments', 'implements', 'mixes'] as const;

/** Turns the names of parents, interfaces and mixins into longnames. */
export const parents: Pass = ({ related, index }) => {
  for (const doclet of related) {
    for (const relation of RELATIONS) {
      const names = doclet[relation];
      if (!names) continue;
      doclet[relation] = names.map((written) => {
        const name = withoutTypeArguments(written);
        const found = index.resolve(name, doclet, true);
        // `class Error extends Error` in a module means the global one.
        return found && found !== doclet.longname ? found + written.slice(name.length) : written;
      });
    }
  }
};
