export default {
  valid: ['<?php\nuse A\\B as b;\n'],
  invalid: [
    {
      code: '<?php\nuse A\\B as B;\n',
      with: { no_singleline_whitespace_before_semicolons: true },
      fixed: '<?php\nuse A\\B;\n',
    },
  ],
};
