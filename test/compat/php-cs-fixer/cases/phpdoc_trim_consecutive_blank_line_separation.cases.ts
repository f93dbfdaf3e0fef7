export default {
  valid: ['<?php\n/**\n * A\n *\n * B\n *\n *\n * C\n *\n * @a\n *\n *\n */\n'],
  invalid: [
    {
      code: '<?php\n/**\n * A\n *\n *\n * B\n *\n *\n * @a\n *\n *\n * b\n *\n *\n *\n * @c\n */\n',
      fixed: '<?php\n/**\n * A\n *\n * B\n *\n * @a\n *\n * b\n *\n * @c\n */\n',
    },
  ],
};
