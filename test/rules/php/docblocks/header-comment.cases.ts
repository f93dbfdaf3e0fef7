const options = { text: 'Shop' };

export default {
  valid: ['<?php f();', { options, code: '<p><?php f();' }],
  invalid: [
    {
      options,
      code: '«<?php»\n/** @var View $this */\n\nf();',
      fixed: '<?php\n\n/*\n * Shop\n */\n\n/** @var View $this */\n\nf();',
    },
    { options, code: '«<?php»\n// Note\nf();', fixed: '<?php\n\n/*\n * Shop\n */\n\n// Note\nf();' },
    { options, code: '<?php\n«/*» Old */\nf();', fixed: '<?php\n\n/*\n * Shop\n */\n\nf();' },
    { options, code: '«<?php»\n/*\n * Shop\n «*/»\nf();', fixed: '<?php\n\n/*\n * Shop\n */\n\nf();' },
  ],
};
