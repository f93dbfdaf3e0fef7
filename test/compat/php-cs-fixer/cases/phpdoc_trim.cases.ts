export default {
  valid: ['<?php\n/**\n *\n */\n', '<?php\n/** A\n *\n */'],
  invalid: [
    {
      code: '<?php\n/**\n *\n *\n * A\n *\n * B\n *\n *\n */\n/**\n *\n *\n */\n',
      fixed: '<?php\n/**\n * A\n *\n * B\n */\n/**\n *\n */\n',
    },
    { code: '<?php\n/**\n\n * A\n\n */', fixed: '<?php\n/**\n * A\n */' },
  ],
};
