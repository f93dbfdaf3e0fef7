const TEMPLATE_TAGS = '<?php\n/**\n * @subpackage Template\n */\n';

const misnamed = (path, code, wanted, last) => ({
  path,
  code: `«»${code}`,
  fixed: null,
  messages: [wanted],
  phpcs: [`WordPress.Files.FileName.${last}`],
});

export default {
  valid: [
    { path: 'gift-card.php', code: '<?php interface Card {} new class {};' },
    { path: 'class-gift-card.php', code: '<?php class Gift_Card {} class Other {}' },
    { path: 'Gift_Card.php', code: '<p>No PHP</p>' },
    { path: 'functions.wp-styles.php', code: '<?php f();' },
    { path: 'CardTest.php', code: '<?php class CardTest extends WP_UnitTestCase {}' },
    { path: 'CardTest.php', code: '<?php namespace Shop; class CardTest extends \\PHPUnit\\Framework\\TestCase {}' },
    {
      path: 'CardTest.php',
      code: '<?php namespace Shop; class CardTest extends Base_Test {}',
      options: { testClasses: ['\\Shop\\Base_Test'] },
    },
    { path: 'card.php', code: '<?php class Gift_Card {}', options: { classes: false } },
    { path: 'single-gift_card.php', code: '<?php f();', options: { theme: true } },
    { path: 'text_plain.php', code: '<?php f();', options: { theme: true } },
    { path: 'wp-includes/card-template.php', code: TEMPLATE_TAGS },
    { path: 'card.php', code: TEMPLATE_TAGS },
    { path: 'Card.php', code: '<?php\n// phpcs:disable WordPress.Files.FileName\nclass Card {}\n' },
  ],
  invalid: [
    misnamed('Gift_Card.min.php', '<p><?= 1 ?>', '`gift-card-min.php`', 'NotHyphenatedLowercase'),
    misnamed('single-gift_card.php', '<?php f();', '`single-gift-card.php`', 'NotHyphenatedLowercase'),
    misnamed('card.php', '<?php class Gift_Card {}', '`class-gift-card.php`', 'InvalidClassFileName'),
    misnamed(
      'card.php',
      '<?php\n// phpcs:disable\nclass Card {}\n// phpcs:enable\n',
      '`class-card.php`',
      'InvalidClassFileName',
    ),
    misnamed('wp-includes/card.php', TEMPLATE_TAGS, '`card-template.php`', 'InvalidTemplateTagFileName'),
  ],
};
