import docblockTypeNames from '../../../../rules/php/docblocks/docblock-type-names.js';
import { defineFixer, use } from '../fixer.js';

const GROUPS = {
  simple: ['array', 'bool', 'callable', 'float', 'int', 'iterable', 'null', 'object', 'string'],
  alias: ['boolean', 'double', 'integer'],
  meta: ['$this', 'false', 'mixed', 'parent', 'resource', 'scalar', 'self', 'static', 'true', 'void'],
};

export default defineFixer('phpdoc_types', {
  uses({ groups, exclude }) {
    const lowerCase = groups.flatMap((group) => GROUPS[group]).filter((name) => !exclude.some((each) => each === name));
    return [use(docblockTypeNames, { lowerCase }, [{ id: 'letterCase' }])];
  },
});
