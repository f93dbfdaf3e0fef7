export default {
  valid: [{ options: { group_to_single_imports: false }, code: '<?php\nuse A\\{B, C};\n' }],
  invalid: [
    {
      code: '<?php\nuse A\\{B, function c};\nuse D, E;\n',
      fixed: '<?php\nuse A\\B;\nuse function A\\c;\nuse D;\nuse E;\n',
    },
  ],
};
