export default {
  valid: ['<?php function f(A|B $a) { $a | 1; }'],
  invalid: [
    {
      code: '<?php function f(A | B $a) { try {} catch (A | B $e) {} }',
      fixed: '<?php function f(A|B $a) { try {} catch (A|B $e) {} }',
    },
    {
      options: { space: 'single', space_multiple_catch: 'none' },
      code: '<?php function f(A|B $a) { try {} catch (A | B $e) {} }',
      fixed: '<?php function f(A | B $a) { try {} catch (A|B $e) {} }',
    },
  ],
};
