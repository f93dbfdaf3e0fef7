export default {
  valid: [
    '',
    '<p>',
    '<?php\nf();\n',
    '<?php f(); ?>\n\n',
    {
      code: '<?php __halt_compiler();data',
      unlikePhpcs: 'A line break would change the data after __halt_compiler().',
    },
    '<p><?php f(); ?>\n',
  ],
  invalid: [
    {
      code: '<?php\n// las«t»',
      fixed: '<?php\n// last\n',
      phpcs: ['Generic.Files.EndFileNewline.NotFound', 'PSR2.Files.EndFileNewline.NoneFound'],
    },
    { code: '<?php\nf();«\n \n\n»', fixed: '<?php\nf();\n', phpcs: ['PSR2.Files.EndFileNewline.TooMany'] },
    { code: '<?php\nf();\n « »', fixed: '<?php\nf();\n' },
    { code: '<?php f(); ?>\n<p>«\n\n»', fixed: null, phpcs: [] },
  ],
};
