export default {
  valid: [
    { code: '<?php\n/**\n * one two three four five six */\n$a = 1;', options: { max: 20 } },
    { code: "<?php\n$a = '😀😀😀';\n", options: { max: 11 } },
    {
      code: '<?php\n// See https://example.org/a/long/path\n/**\n * @link https://example.org/a\n */\n// phpcs:ignore Some.Long.Name -- it is so\n',
      options: { max: 20 },
    },
    { code: '<?php\nf(); // a b c d e f g\n// a b c d e f g h\n', options: { max: 10, ignoreComments: true } },
    { code: "<?php\nf('a long text for people');\n", options: { max: 10, ignoreStrings: true } },
  ],
  invalid: [
    { code: '<?php\n/*\n * one two three fou«r */»\n$a = 1;', options: { max: 20 }, fixed: null },
    { code: '<p><?= $a «?>»\n', options: { max: 10 }, fixed: null, phpcs: [] },
    {
      code: '<?php\n\t\tf(«);»\n// a b c d« e»\n',
      options: { max: 10 },
      fixed: null,
      messages: ['from 12', 'from 12'],
    },
    {
      code: '<?php\nf(1, 2, 3)«;»\nf(1, 2, 3,« 4);»\n',
      options: { max: 10, hardMax: 12 },
      fixed: null,
      phpcs: ['Generic.Files.LineLength.TooLong', 'Generic.Files.LineLength.MaxExceeded'],
    },
    { code: "<?php\nf('a', 'b'«, 'c');»\n", options: { max: 10, ignoreStrings: true }, fixed: null },
  ],
};
