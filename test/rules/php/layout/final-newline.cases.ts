export default {
  valid: ['', '<p>', '<?php\nf();\n', '<?php f(); ?>\n\n', '<?php __halt_compiler();data', '<p><?php f(); ?>\n'],
  invalid: [
    {
      code: '<?php\n// las«t»',
      fixed: '<?php\n// last\n',
      phpcs: ['PSR2.Files.EndFileNewline.NoneFound', 'Generic.Files.EndFileNewline.NotFound'],
    },
    { code: '<?php\nf();«\n \n\n»', fixed: '<?php\nf();\n', phpcs: ['PSR2.Files.EndFileNewline.TooMany'] },
    { code: '<?php\nf();\n « »', fixed: '<?php\nf();\n' },
    { code: '<?php f(); ?>\n<p>«\n\n»', fixed: null, phpcs: [] },
  ],
};
