export default {
  valid: [
    '<?php f(); ?>\n',
    '<p><?= $a ?></p>',
    'Text',
    { code: '<?php __halt_compiler(); data', unlikePhpcs: 'It asks for a tag, which would become a part of the data.' },
  ],
  invalid: [
    { code: '«<?php» f();\n', fixed: null, phpcs: ['Generic.PHP.ClosingPHPTag.NotFound'] },
    { code: '<?php f(); ?>\n<p>\n«<?=» $a;', fixed: null },
    { code: '«<?php» echo "?>"; /* ?> */', fixed: null },
  ],
};
