export default {
  valid: [
    '<?php\nif ($a) {\n    // why\n    return;\n}\nf();\n\n// why\nreturn;',
    '<?php\nif ($a)\n    return;\n?>\n<?php\nreturn;',
    { code: '<?php\nswitch ($a) {\ncase 1:\n    f();\n    return;\n}', options: { inControlStructures: false } },
  ],
  invalid: [
    { code: '<?php\nf(); // first\n// why\n«return»;', fixed: '<?php\nf(); // first\n\n// why\nreturn;' },
    { code: '<?php\nif ($a) {\n    f();\n    «return»;\n}', fixed: '<?php\nif ($a) {\n    f();\n\n    return;\n}' },
  ],
};
