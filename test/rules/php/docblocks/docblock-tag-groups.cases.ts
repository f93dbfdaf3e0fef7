import { fixes, passes, reports } from '../../../support/php-cases.js';

export default {
  valid: [
    passes('/**\n * Text\n * @access public\n */', { exceptWith: ['access'] }),
    passes('/**\n * Text\n *\n * @param int $a\n *   more\n * @param int $b\n *\n * @return int\n */'),
    passes('/**\n * @uses A\n * @covers B\n */', { skipUnlisted: true }),
  ],
  invalid: [
    fixes(
      '/**\n * Text\n * «@param» int $a\n *\n * «@param» int $b\n * «@return» int\n *\n *\n * «@throws» E\n */',
      '/**\n * Text\n *\n * @param int $a\n * @param int $b\n *\n * @return int\n *\n * @throws E\n */',
    ),
    fixes(
      '/**\n * @ORM\\Id\n *\n * «@ORM\\Column»(length=3)\n */',
      '/**\n * @ORM\\Id\n * @ORM\\Column(length=3)\n */',
      { groups: [['ORM\\*']] },
    ),
    reports('/**\n * @Table(indexes={\n *   «@Index»("a")\n * })\n */'),
  ],
};
