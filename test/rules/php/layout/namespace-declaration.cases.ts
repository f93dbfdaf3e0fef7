export default {
  valid: [
    '<?php\nnamespace A; // why\n\nf();',
    '<?php\nnamespace A;\n',
    { code: '<?php namespace A ?>\n<p>', unlikePhpcs: 'A blank line after the closing tag would be output.' },
    { code: '<?php\nnamespace A {\n}\n\nnamespace B {\n}\n', options: { bracesForSeveral: true } },
  ],
  invalid: [
    { code: '<?php\n«namespace»  A;\n\nf();', options: { spacing: true }, fixed: '<?php\nnamespace A;\n\nf();' },
    { code: '<?php\n«namespace» A\n;\n\nf();', options: { spacing: true }, fixed: '<?php\nnamespace A;\n\nf();' },
    { code: '<?php\n«namespace A;\n\n\n»f();', fixed: '<?php\nnamespace A;\n\nf();' },
    { code: '<?php\n«namespace» A {\n}\nnamespace B {\n}\n', fixed: '<?php\nnamespace A {\n}\n\nnamespace B {\n}\n' },
    { code: '<?php\n«namespace» A;\n\n«namespace» B;\n', options: { bracesForSeveral: true }, fixed: null },
  ],
};
