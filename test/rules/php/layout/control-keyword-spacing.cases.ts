export default {
  valid: [
    '<?php\nif ($a) {\n} else if ($b) {\n}',
    '<?php\nif ($a) :\nelse :\nendif;',
    '<?php\ndeclare(ticks=1);',
    '<?php\n$a->match(1);',
    { code: '<?php\nif ($a):\nendif;', options: { spacesBeforeColon: 0 } },
  ],
  invalid: [
    {
      code: '<?php\n«if»($a) {\n} «elseif»  ($b) {\n}',
      fixed: '<?php\nif ($a) {\n} elseif ($b) {\n}',
      phpcs: [
        'Squiz.ControlStructures.ControlSignature.SpaceAfterKeyword',
        'Squiz.ControlStructures.ControlSignature.SpaceAfterKeyword',
      ],
    },
    {
      code: '<?php\n«foreach»\n($a as $b) {\n}',
      fixed: '<?php\nforeach ($a as $b) {\n}',
      phpcs: ['Squiz.ControlStructures.ControlSignature.SpaceAfterKeyword'],
    },
    {
      code: '<?php\ndo {\n} «while»($a«)» ;',
      fixed: '<?php\ndo {\n} while ($a);',
      phpcs: [
        'Squiz.ControlStructures.ControlSignature.SpaceAfterKeyword',
        'Squiz.ControlStructures.ControlSignature.SpaceBeforeSemicolon',
      ],
    },
    {
      code: '<?php\ntry {\n} «catch»(A) {\n}',
      fixed: '<?php\ntry {\n} catch (A) {\n}',
      phpcs: ['Squiz.ControlStructures.ControlSignature.SpaceAfterKeyword'],
    },
    {
      code: '<?php\nif ($a«)»:\n«else»:\nendif;',
      fixed: '<?php\nif ($a) :\nelse :\nendif;',
      phpcs: [
        'Squiz.ControlStructures.ControlSignature.SpaceAfterCloseParenthesis',
        'Squiz.ControlStructures.ControlSignature.SpaceAfterKeyword',
      ],
    },
    {
      code: '<?php\nif ($a) {\n} «else»\nif ($b) {\n}',
      fixed: '<?php\nif ($a) {\n} else if ($b) {\n}',
      phpcs: ['Squiz.ControlStructures.ControlSignature.SpaceAfterKeyword'],
    },
    {
      code: '<?php\n$a = «match»($b) {\n};',
      fixed: '<?php\n$a = match ($b) {\n};',
      phpcs: ['Squiz.ControlStructures.ControlSignature.SpaceAfterKeyword'],
    },
    { code: '<?php\n«declare»(ticks=1);', options: { declare: true }, fixed: '<?php\ndeclare (ticks=1);', phpcs: [] },
    { code: '<?php\n «if»\t($a) {}', fixed: '<?php\n if ($a) {}', phpcs: [], tabWidth: 4 },
    {
      code: '<?php\n«if»\t($a) {}',
      fixed: '<?php\nif ($a) {}',
      phpcs: ['Squiz.ControlStructures.ControlSignature.SpaceAfterKeyword'],
      tabWidth: 4,
    },
  ],
};
