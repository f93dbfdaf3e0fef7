export default {
  valid: [
    {
      options: { order: ['param', 'return', 'throws'] },
      code: '<?php\n/**\n * @param int $a\n * @see B\n * @return int\n * @throws E\n */',
    },
  ],
  invalid: [
    {
      options: { order: ['param', 'return', 'throws'] },
      code: '<?php\n/**\n * @throws E\n *   when full\n * @see B\n * @return int\n * @param int $a\n * @since 2\n */',
      fixed: '<?php\n/**\n * @see B\n * @param int $a\n * @return int\n * @throws E\n *   when full\n * @since 2\n */',
    },
    {
      options: { order: ['param', 'return', 'throws'] },
      code: '<?php\n/**\n * @return array {\n *   @type int $id\n * }\n * @param int $a\n */',
      fixed: '<?php\n/**\n *   @type int $id\n * }\n * @param int $a\n * @return array {\n */',
      withoutFix: true,
    },
  ],
};
