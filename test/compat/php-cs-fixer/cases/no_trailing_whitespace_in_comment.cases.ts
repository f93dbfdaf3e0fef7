export default {
  valid: ['<?php\nf(); \n/* A */ \n'],
  invalid: [
    { code: '<?php // A ?>', fixed: '<?php // A?>' },
    { code: '<?php\n// A \n/* B\t\n \n */', fixed: '<?php\n// A\n/* B\n\n */' },
  ],
};
