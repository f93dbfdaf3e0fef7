export default {
  valid: [
    '<?php $a->rand(); rand(1);',
    { options: { replacements: { mt_rand: 'random_int' } }, code: '<?php mt_rand();' },
  ],
  invalid: [
    { code: '<?php rand(1, 2);', fixed: '<?php mt_rand(1, 2);', withoutFix: true },
    {
      options: { replacements: { mt_rand: 'random_int' } },
      code: '<?php mt_rand(1, 2);',
      fixed: '<?php random_int(1, 2);',
      withoutFix: true,
    },
  ],
};
