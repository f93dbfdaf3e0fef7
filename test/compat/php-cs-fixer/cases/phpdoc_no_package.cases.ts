export default {
  valid: ['<?php\n/**\n * @packages\n */\n'],
  invalid: [
    {
      code: '<?php\n/**\n * A\n *\n * @package Shop\n * @subpackage Cart\n */\n',
      fixed: '<?php\n/**\n * A\n *\n */\n',
    },
  ],
};
