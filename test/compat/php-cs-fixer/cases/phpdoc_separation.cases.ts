export default {
  valid: [
    '<?php\n/**\n * Text\n *\n * @param int $a\n *   more\n * @param int $b\n *\n * @return int\n */',
    { options: { skip_unlisted_annotations: true }, code: '<?php\n/**\n * @uses A\n * @covers B\n */' },
  ],
  invalid: [
    {
      with: { phpdoc_no_access: true },
      code: '<?php\n/**\n * Text\n *\n * @access public\n * @param int $a\n */\n/**\n * Text\n * @api\n */',
      fixed: '<?php\n/**\n * Text\n *\n * @param int $a\n */\n/**\n * Text\n *\n * @api\n */',
    },
    {
      code: '<?php\n/**\n * Text\n * @param int $a\n *\n * @param int $b\n * @return int\n *\n *\n * @throws E\n */',
      fixed: '<?php\n/**\n * Text\n *\n * @param int $a\n * @param int $b\n *\n * @return int\n *\n * @throws E\n */',
    },
    {
      options: { groups: [['ORM\\*']] },
      code: '<?php\n/**\n * @ORM\\Id\n *\n * @ORM\\Column(length=3)\n */',
      fixed: '<?php\n/**\n * @ORM\\Id\n * @ORM\\Column(length=3)\n */',
    },
    {
      code: '<?php\n/**\n * @Table(indexes={\n *   @Index("a")\n * })\n */',
      fixed: '<?php\n/**\n * @Table(indexes={\n *\n *   @Index("a")\n * })\n */',
      withoutFix: true,
    },
  ],
};
