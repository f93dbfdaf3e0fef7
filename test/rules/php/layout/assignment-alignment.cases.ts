import { fixes, passes } from '../../../support/php-cases.js';

export default {
  valid: [
    passes('\n$id    = 7;\n$name .= f();\n$é   ??= 1;'),
    passes('\n$a = 1;\n\n$bb = 2;\n// c\n$ccc = 3;\nf();\n$dddd = 4;'),
    passes('\n$a = 1;\nif ($b  = 2) {\n  $ccc = 3;\n}\n$dddd = f($e  = 5);'),
    passes('\n$a = 1; $b  = 2;\n$ccc = 3 ?>\n<?php $dddd = 4;'),
    passes('\nswitch ($a) {\ncase 1: $a = 1;\ncase 2:\n$bbb = 2;\n}\nif ($a): $a = 1;\nelse:\n$b = 2;\nendif;'),
    passes('\n$a = [\n  [1],\n\n  2,\n];\n$bbb = match ($a) {\n  1 => 2,\n};\n$c = 3;'),
    passes('\nf(array(function () {\n  $a  = 1;\n}));\nfunction g(\n  $a = 1,\n  $bbb = 2\n) {}'),
    passes('\n$a = 1;\n$bbb\n  = 2;'),
    passes('\n$a   = 1;\n$bbb\n  = 2;', {}, { unlikePhpcs: 'Version 3 asks for this, and version 4 for one space.' }),
    passes('\n$a ??= 1;\n$bb = 2;'),
    passes('\n$a\t= 1;\n$b  = 2;\n$cc = 3;'),
    passes('\n$a  = 1;\n$bb .= 2;', { alignAtEnd: false }),
    passes('\n$a = 1;\n$bbbbbb = 2;\n$cccc   = 3;', { maxPadding: 4 }),
  ],
  invalid: [
    fixes('\n$a «=» 1; // c\n$bbb«.=» 2;', '\n$a    = 1; // c\n$bbb .= 2;', {}, { messages: ['4 spaces', '1 space'] }),
    fixes(
      '\n$a   «=» 1;',
      '\n$a = 1;',
      {},
      { phpcs: ['Generic.Formatting.MultipleStatementAlignment.IncorrectWarning'] },
    ),
    fixes(
      '\n$a «=» function () {\n  $b «=» 1;\n  $cc = 2;\n\n};\n$ddd = 3;',
      '\n$a   = function () {\n  $b  = 1;\n  $cc = 2;\n\n};\n$ddd = 3;',
    ),
    fixes(
      '\n$a «=» [\n  1,\n\n  2,\n];\n$bb = "\n\n$a";\n$c «=» 3;',
      '\n$a  = [\n  1,\n\n  2,\n];\n$bb = "\n\n$a";\n$c  = 3;',
    ),
    fixes('\nclass A {\n  const B «=» 1;\n  public $c = 2;\n}', '\nclass A {\n  const B   = 1;\n  public $c = 2;\n}'),
    fixes("\n$a «=» 1;\n$b->{'c'} = 2;", "\n$a        = 1;\n$b->{'c'} = 2;"),
  ],
};
