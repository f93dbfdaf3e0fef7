const options = { arguments: true, parameters: true, closureUses: true, matchArms: true, singleLine: true };
const arrayCodes = (...names) => names.map((name) => `NormalizedArrays.Arrays.CommaAfterLast.${name}`);

export default {
  valid: [
    { code: '<?php die(\n  1\n);', options },
    '<?php $a = [1, 2,]; $b = [\n]; $c = [1,\n  2]; f(\n  1\n);',
    {
      code: '<?php f(\n  ...\n); f(function () {\n});',
      unlikePhpcs: {
        'SlevomatCodingStandard.Functions.RequireTrailingCommaInCall':
          'It asks for a comma after `...`, which PHP refuses.',
      },
      options,
    },
    { code: '<?php f(\n  [<<<A\nb\nA\n  ]\n);', options, phpVersion: 702 },
  ],
  invalid: [
    {
      code: '<?php function f($a«,») {}\nfunction () use ($a«,») {};',
      options: { parameters: true, closureUses: true, singleLine: true },
      fixed: '<?php function f($a) {}\nfunction () use ($a) {};',
    },
    {
      code: '<?php $a = array(\n  «1» // one\n);',
      fixed: '<?php $a = array(\n  1, // one\n);',
      phpcs: [
        ...arrayCodes('MissingMultiLine'),
        'SlevomatCodingStandard.Arrays.TrailingArrayComma.MissingTrailingComma',
      ],
    },
    { code: '<?php $a = [<<<A\nb\n«A»\n];', fixed: null },
    {
      code: '<?php function (\n  «$a»\n) use (\n  «$b»\n) { match ($a) {\n  1 => f(\n  «2»\n«)»\n}; };',
      options,
      fixed: '<?php function (\n  $a,\n) use (\n  $b,\n) { match ($a) {\n  1 => f(\n  2,\n),\n}; };',
      phpcs: ['Declaration', 'ClosureUse', 'Call'].map(
        (list) => `SlevomatCodingStandard.Functions.RequireTrailingCommaIn${list}.MissingTrailingComma`,
      ),
    },
    { code: '<?php f([1«,» ]«,»);', options, fixed: '<?php f([1]);' },
    {
      code: "<?php $a = [ 1«,» ]; $b = [1,\n  'c\n«d'»];",
      options: { singleLine: true, keepPadding: true, multiLine: 'always' },
      fixed: "<?php $a = [ 1 ]; $b = [1,\n  'c\nd',];",
      phpcs: arrayCodes('FoundSingleLine', 'MissingMultiLineCloserSameLine'),
    },
    {
      code: '<?php $a = [«1»]; $b = [1,\n  2«,»]; $c = [\n  3«,» // d\n];',
      options: { requireOnOneLine: true, multiLine: 'never' },
      fixed: '<?php $a = [1,]; $b = [1,\n  2]; $c = [\n  3 // d\n];',
      phpcs: arrayCodes('MissingSingleLine', 'FoundMultiLineCloserSameLine', 'FoundMultiLine'),
    },
  ],
};
