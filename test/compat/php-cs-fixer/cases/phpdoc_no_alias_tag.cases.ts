export default {
  valid: [
    "<?php\n/**\n * Like 'a'.\n * @link b\n * Like 'c'.\n */",
    '<?php\n/**\n * {@link a}\n * @Link b\n * @A("@link")\n */\n',
    {
      with: { header_comment: { header: 'Shop\n@link x', comment_type: 'PHPDoc' } },
      code: '<?php\n\n/**\n * Shop\n * @link x\n */\n\nf();',
    },
  ],
  invalid: [
    {
      code: '<?php\n/**\n * @link a\n * @type int\n * @property-read int $b\n */\n',
      fixed: '<?php\n/**\n * @see a\n * @var int\n * @property int $b\n */\n',
    },
  ],
};
