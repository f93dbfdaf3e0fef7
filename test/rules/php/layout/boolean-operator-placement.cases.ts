export default {
  valid: [
    '<?php\nif (\n    $a\n    && ($b || $c)\n    && $d\n) {\n}',
    '<?php\nif (\n    $a &&\n    $b ||\n    $c\n) {\n}',
    '<?php\nif (\n    $a &&\n    $b\n    ||\n    $c\n) {\n}',
    {
      code: '<?php\nif (\n    $a\n    && f(function () {\n        return $b &&\n            $c;\n    })\n) {\n}',
      unlikePhpcs: 'It counts the operators in the body of a closure as part of the condition.',
    },
  ],
  invalid: [
    {
      code: '<?php\n«if (\n    $a\n    && $b ||»\n    $c\n) {\n}',
      fixed: '<?php\nif (\n    $a\n    && $b\n    || $c\n) {\n}',
      phpcs: ['PSR12.ControlStructures.BooleanOperatorPlacement.FoundMixed'],
    },
    {
      code: '<?php\n«while (\n    $a && // b\n    $c\n    &&» $d\n) {\n}',
      fixed: '<?php\nwhile (\n    $a && // b\n    $c &&\n    $d\n) {\n}',
      phpcs: [],
    },
    {
      code: '<?php\n«if (\n    $a and\n    $b\n    and» $c\n) {\n}',
      fixed: '<?php\nif (\n    $a and\n    $b and\n    $c\n) {\n}',
      phpcs: [],
    },
    {
      code: '<?php\n«if (\n    $a &&» // b\n    $c\n) {\n}',
      options: { side: 'first' },
      fixed: '<?php\nif (\n    $a // b\n    && $c\n) {\n}',
      phpcs: [],
    },
    {
      code: '<?php\n«for (; $a &&\n    $b\n    &&» $c;) {\n}',
      fixed: '<?php\nfor (; $a &&\n    $b &&\n    $c;) {\n}',
      phpcs: [],
    },
  ],
};
