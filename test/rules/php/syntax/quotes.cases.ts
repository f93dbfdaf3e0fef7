const options = { patterns: 'double' };

export default {
  valid: [
    String.raw`<?php f('a', "it's", "a\n", "\x41", "\101", "a $b", "a\"b", "\$a", "{$a["k"]}");`,
    '<?php echo <<<A\nplain\nA;\n?> "markup"',
    { code: '<?php preg_match("/a/" . $b, $c); $d = "/^[a-z]+$/i"; preg_quote(\'a\');', options },
  ],
  invalid: [
    {
      code: "<?php $a = «'/,/'»; $b = 'x'; preg_split($a, $b);",
      options,
      fixed: `<?php $a = "/,/"; $b = 'x'; preg_split($a, $b);`,
    },

    {
      code: String.raw`<?php f(«"größe"», «""», «b"a"», «"a\d $ {}"»);`,
      fixed: String.raw`<?php f('größe', '', b'a', 'a\d $ {}');`,
    },
    {
      code: '<?php echo «"a\nb"»;',
      fixed: "<?php echo 'a\nb';",
      phpcs: ['Squiz.Strings.DoubleQuoteUsage.NotRequired'],
    },
    {
      code: String.raw`<?php f(«"a\"b"», «"\$a"», «"A\\B\\"», «"\\\\s"»);`,
      options: { escapedSigns: true },
      fixed: String.raw`<?php f('a"b', '$a', 'A\B\\', '\\\s');`,
    },
    {
      code: String.raw`<?php preg_replace([«'/\d\n"$a{$/'»], «"x"», $b); ereg(«'^'» . $c, $d);`,
      options,
      fixed: String.raw`<?php preg_replace(["/\d\\n\"\$a{\$/"], 'x', $b); ereg("^" . $c, $d);`,
    },
  ],
};
