export default {
  valid: ['<?php\n$a = [1 // b\n    => // c\n    2];'],
  invalid: [
    { with: { operator_linebreak: true }, code: '<?php\n$a = [1\n    =>\n    2];', fixed: '<?php\n$a = [1 => 2];' },
  ],
};
