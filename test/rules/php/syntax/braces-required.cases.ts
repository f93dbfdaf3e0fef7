export default {
  valid: [
    '<?php\nif ($a) {\n} else if ($b) {\n}',
    '<?php\nif ($a): ?>b<?php endif;',
    '<?php\ndo {\n} while ($a);',
    { code: '<?php\nif ($a):\nendif;', options: { colonForm: 'anywhere' } },
    { code: '<?php\nwhile (f());', options: { emptyLoops: false } },
  ],
  invalid: [
    {
      code: '<?php «if» ($a) b(); «while» ($c):?>x<?php endwhile;',
      options: { inline: true, colonForm: 'nowhere' },
      fixed: '<?php if ($a) { b(); } while ($c) { ?>x<?php }',
    },
    {
      code: '<?php\n«if» ($a) f();',
      fixed: '<?php\nif ($a) {\n    f();\n}',
      phpcs: ['Generic.ControlStructures.InlineControlStructure.NotAllowed'],
    },
    {
      code: '<?php\n«if» ($a) f(); // b\n«else»\n    g();',
      fixed: '<?php\nif ($a) {\n    f(); // b\n}\nelse {\n    g();\n}',
      phpcs: [
        'Generic.ControlStructures.InlineControlStructure.NotAllowed',
        'Generic.ControlStructures.InlineControlStructure.NotAllowed',
      ],
    },
    {
      code: '<?php\n«if» ($a) // b\n    f();',
      fixed: '<?php\nif ($a) { // b\n    f();\n}',
      phpcs: ['Generic.ControlStructures.InlineControlStructure.NotAllowed'],
    },
    {
      code: '<?php\n«if» ($a)\n    «if» ($b)\n        f();\n«else»\n    g();',
      fixed: '<?php\nif ($a) {\n    if ($b) {\n        f();\n    }\nelse {\n    g();\n}\n}',
    },
    {
      code: '<?php\n«foreach» ($a as $b) echo $b ?>c',
      fixed: '<?php\nforeach ($a as $b) {\n    echo $b;\n} ?>c',
      phpcs: ['Generic.ControlStructures.InlineControlStructure.NotAllowed'],
    },
    {
      code: '<?php\n«do» f(); while ($a);',
      fixed: '<?php\ndo {\n    f();\n} while ($a);',
      phpcs: ['Generic.ControlStructures.InlineControlStructure.NotAllowed'],
    },
    {
      code: '<?php\n«if» ($a) $b = function () {\n};',
      fixed: '<?php\nif ($a) {\n    $b = function () {\n    };\n}',
      phpcs: ['Generic.ControlStructures.InlineControlStructure.NotAllowed'],
    },
    {
      code: '<?php\n«if» ($a) echo <<<T\nb\nT;\n',
      fixed: '<?php\nif ($a) {\n    echo <<<T\nb\nT;\n}\n',
      phpcs: ['Generic.ControlStructures.InlineControlStructure.NotAllowed'],
    },
    {
      code: '<?php\nif ($a) {\n} «else» // b\n    if ($c) {\n    }',
      fixed: '<?php\nif ($a) {\n} else { // b\n    if ($c) {\n    }\n}',
      phpcs: [],
    },
    { code: '<?php\n«while» (f());', fixed: '<?php\nwhile (f()) {\n}', phpcs: [] },
    {
      code: '<?php\n«if» ($a);\n{\n}',
      fixed: null,
      phpcs: [],
    },
    {
      code: '<?php\n«if» ($a) ?>b',
      fixed: null,
      phpcs: ['Generic.ControlStructures.InlineControlStructure.NotAllowed'],
    },
    {
      code: '<?php\n«if» ($a):\n    f();\nelseif ($b) :\nelse:\nendif;',
      fixed: '<?php\nif ($a) {\n    f();\n} elseif ($b) {\n} else {\n}',
      phpcs: [],
    },
    {
      code: '<?php\n«switch» ($a):\n    case 1:\nendswitch;',
      fixed: '<?php\nswitch ($a) {\n    case 1:\n}',
      phpcs: [],
    },
    {
      code: '<?php\n«for» (;;) f();',
      options: { advisory: true },
      fixed: '<?php\nfor (;;) {\n    f();\n}',
      phpcs: ['Generic.ControlStructures.InlineControlStructure.Discouraged'],
    },
  ],
};
