import { isFileConstant, wholeAscentOf } from '../../directories.js';
import { END, type Equivalence } from '../equivalence.js';

/** `dirname(__FILE__)` is `__DIR__`, and `dirname(dirname($a))` is `dirname($a, 2)`. */
export const parentDirectories: Equivalence = {
  nodes: {
    call(node, parts, { php }) {
      const { path, levels } = wholeAscentOf(php, node);
      if (levels === 0) return parts;
      if (!isFileConstant(php, path)) return ['dirname', path, String(levels), END];
      // As `letterCase` spells it.
      const directory = ['magicConstant', '__dir__'];
      return levels === 1 ? directory : ['dirname', ...directory, String(levels - 1), END];
    },
  },
};
