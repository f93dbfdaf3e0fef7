export default {
  valid: ['<?php\nclass A { use B, C { f as g; } }\n'],
  invalid: [
    {
      code: '<?php\nclass A\n{\nuse B, C;\n}\n',
      with: { no_multiple_statements_per_line: true },
      fixed: '<?php\nclass A\n{\nuse B;\nuse C;\n}\n',
    },
  ],
};
