export default {
  valid: ['<?php [$a] = $b;'],
  invalid: [
    { code: '<?php list($a, list(, $b)) = $c;', fixed: '<?php [$a, [, $b]] = $c;' },
    { options: { syntax: 'long' }, code: '<?php [$a] = $b;', fixed: '<?php list($a) = $b;' },
  ],
};
