export default {
  valid: ['<?php $a ? b : c;'],
  invalid: [{ code: '<?php function f(? int $a): ? A {}', fixed: '<?php function f(?int $a): ?A {}' }],
};
