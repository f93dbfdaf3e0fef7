export default {
  valid: [
    '<?php\necho <<<A\n\tb\nA;',
    '<?php\necho <<<A\n    b\n    A;',
    { code: '<?php\necho <<<A\n\tb\n\tA;', options: { use: 'tabs' } },
  ],
  invalid: [
    { code: "<?php\necho <<<'A'\n\tb\n«\t»A;", fixed: null },
    { code: '<?php\necho <<<A\n    b\n«    »A;', options: { use: 'tabs' }, fixed: null },
  ],
};
