export default {
  valid: ['<?php\n/**\n * Text.\n * @param int $a One. Two.\n * @see Other things.\n */'],
  invalid: [
    {
      code: '<?php\n/**\n * @param int $a The net\n *   weight.\n * @return string URL of it.\n */',
      fixed: '<?php\n/**\n * @param int $a the net\n *   weight\n * @return string URL of it\n */',
    },
  ],
};
