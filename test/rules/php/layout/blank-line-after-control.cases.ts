export default {
  valid: [
    { code: '<?php\nif ($a) {\n}\nf();', options: { required: false } },
    '<?php\nif ($a) {\n    if ($b) {\n    }\n} else {\n} // c\n\nf();',
    '<?php\nfunction f()\n{\n    while ($a) {\n    }\n\n}',
    '<?php\nif ($a) {\n}\n?>',
    '<?php\nswitch ($a) {\n    case 1:\n        if ($b) {\n        }\n        break;\n}\n',
  ],
  invalid: [
    {
      code: '<?php\n$a = match ($b) {\n«};\n»f();',
      options: { match: true },
      fixed: '<?php\n$a = match ($b) {\n};\n\nf();',
    },
    {
      code: '<?php\nif ($a) {\n    if ($b) {\n    «}» }\n',
      options: { allowSharedLines: false },
      fixed: '<?php\nif ($a) {\n    if ($b) {\n    }\n}\n',
      phpcs: [
        'Squiz.WhiteSpace.ControlStructureSpacing.LineAfterClose',
        'WordPress.WhiteSpace.ControlStructureSpacing.BlankLineAfterEnd',
      ],
    },
    {
      code: '<?php\nif ($a) {\n} elseif ($b) {\n«} // c\n»f();',
      fixed: '<?php\nif ($a) {\n} elseif ($b) {\n} // c\n\nf();',
      phpcs: ['Squiz.WhiteSpace.ControlStructureSpacing.NoLineAfterClose'],
    },
    {
      code: '<?php\ntry {\n    foreach ($a as $b) {\n    «}\n\n»} finally {\n«}\n»// c\n',
      fixed: '<?php\ntry {\n    foreach ($a as $b) {\n    }\n} finally {\n}\n\n// c\n',
      phpcs: [
        'Squiz.WhiteSpace.ControlStructureSpacing.LineAfterClose',
        'WordPress.WhiteSpace.ControlStructureSpacing.BlankLineAfterEnd',
        'Squiz.WhiteSpace.ControlStructureSpacing.NoLineAfterClose',
      ],
    },
  ],
};
