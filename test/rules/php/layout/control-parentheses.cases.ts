export default {
  valid: [
    '<?php\nif ($a) {\n}',
    '<?php\nif (\n    $a\n    && $b // c\n) {\n}',
    { code: '<?php\nif ( $a ) {\n}', options: { spacesAfterOpen: 1, spacesBeforeClose: 1 } },
    { code: '<?php\nif ( ! $a) {\n}', options: { spaceBeforeNot: true } },
    { code: '<?php\nif ($a\n    && $b\n) {\n}', options: { split: 'first-line' } },
    { code: '<?php\nif (\n    $a) {\n}', options: { split: 'any' } },
  ],
  invalid: [
    { code: '<?php\nif ( «$a» «)» {\n}', fixed: '<?php\nif ($a) {\n}' },
    {
      code: '<?php\nfor ( «$i» = 0; $i < 1; «)» {\n}',
      unlikePhpcs: 'With no last part in a `for`, the rules ask for no padding after its semicolon.',
      fixed: '<?php\nfor ($i = 0; $i < 1;) {\n}',
    },
    { code: '<?php\ndo {\n} while ( «$a»);', fixed: '<?php\ndo {\n} while ($a);' },
    {
      code: '<?php\nif («$a»\n    && $b«)» {\n}',
      fixed: '<?php\nif (\n    $a\n    && $b\n) {\n}',
      phpcs: [
        'PSR12.ControlStructures.ControlStructureSpacing.FirstExpressionLine',
        'PSR12.ControlStructures.ControlStructureSpacing.CloseParenthesisLine',
      ],
    },
    {
      code: '<?php\nif (\n\n    «$a»\n\n«)» {\n}',
      fixed: '<?php\nif (\n    $a\n) {\n}',
      phpcs: [
        'PSR12.ControlStructures.ControlStructureSpacing.FirstExpressionLine',
        'PSR12.ControlStructures.ControlStructureSpacing.CloseParenthesisLine',
      ],
    },
    {
      code: '<?php\nif «(»\n    $a\n) {\n}',
      options: { split: 'first-line' },
      fixed: '<?php\nif ($a\n) {\n}',
      phpcs: [
        'PSR2.ControlStructures.ControlStructureSpacing.SpacingAfterOpenBrace',
        'Squiz.WhiteSpace.ControlStructureSpacing.SpacingAfterOpenBrace',
      ],
    },
    {
      code: '<?php\nforeach («$a» as $b«)» {\n}',
      options: { spacesAfterOpen: 1, spacesBeforeClose: 1 },
      fixed: '<?php\nforeach ( $a as $b ) {\n}',
    },
    { code: '<?php\nforeach ( «$a» as $b «)» {\n}', fixed: '<?php\nforeach ($a as $b) {\n}' },
    { code: '<?php\nfor ( «$i» = 0; $i < 1; $i++ «)» {\n}', fixed: '<?php\nfor ($i = 0; $i < 1; $i++) {\n}' },
    {
      code: '<?php\nwhile ($a\n«)» {\n}',
      fixed: '<?php\nwhile ($a) {\n}',
      options: { split: 'any', allowCloserOnOwnLine: false },
    },
  ],
};
