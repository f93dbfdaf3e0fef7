export default {
  valid: ['<?php namespace A; namespace B;'],
  invalid: [{ code: '<?php\n\n  namespace A;\nf();namespace B;', fixed: '<?php\n\nnamespace A;\nf();\nnamespace B;' }],
};
