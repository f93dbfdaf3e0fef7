export default {
  valid: [
    '<?php function f(array $a): array { return (array) [$a[1]]; }',
    { code: '<?php $a = array();', phpVersion: 503 },
    {
      code: '<?php [$a] = $b[0];',
      options: { syntax: 'long' },
      unlikePhpcs: 'It takes a list for an array, and `array($a) = $b` does not parse.',
    },
  ],
  invalid: [
    { code: '<?php $a = «ARRAY» (\n  «array»(),\n);', fixed: '<?php $a = [\n  [],\n];' },
    { code: '<?php $a = «array» /* why */ (1);', fixed: null },
    {
      code: '<?php $a = «[»];',
      options: { syntax: 'long' },
      fixed: '<?php $a = array();',
      phpcs: ['Generic', 'Universal'].map((standard) => `${standard}.Arrays.DisallowShortArraySyntax.Found`),
    },
    { code: '<?php return«[»«[»1]];', options: { syntax: 'long' }, fixed: '<?php return array(array(1));' },
  ],
};
