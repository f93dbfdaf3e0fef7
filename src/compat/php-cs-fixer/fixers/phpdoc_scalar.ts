import docblockTypeNames from '../../../../rules/php/docblocks/docblock-type-names.js';
import { defineFixer, use } from '../fixer.js';

const USUAL_NAMES = {
  boolean: 'bool',
  callback: 'callable',
  double: 'float',
  integer: 'int',
  'never-return': 'never',
  'never-returns': 'never',
  'no-return': 'never',
  real: 'float',
  str: 'string',
};

export default defineFixer('phpdoc_scalar', {
  uses: ({ types }) => [
    use(docblockTypeNames, { aliases: Object.fromEntries(types.map((name) => [name, USUAL_NAMES[name]])) }, [
      { id: 'alias' },
    ]),
  ],
});
