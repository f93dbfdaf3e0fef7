export default {
  valid: ['<?php\n/**\n * See @access here\n * @accessor\n */\n'],
  invalid: [
    {
      code: '<?php\n/**\n * A\n * @access public\n * more\n *\n * @api\n */\n',
      fixed: '<?php\n/**\n * A\n *\n * @api\n */\n',
    },
    { code: '<?php\n/** @access public */\nf();', fixed: '<?php\n\nf();' },
    { code: '<?php\n/**\n * A\n * @access public */', fixed: '<?php\n/**\n * A\n */' },
  ],
};
