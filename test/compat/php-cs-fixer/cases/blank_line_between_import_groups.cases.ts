export default {
  valid: ['<?php\nuse A;\nuse B;\n\nuse function c;\n'],
  invalid: [
    {
      code: '<?php\nuse A; // a\nuse function b;\n\n\nuse const C;\n',
      fixed: '<?php\nuse A; // a\n\nuse function b;\n\nuse const C;\n',
    },
  ],
};
