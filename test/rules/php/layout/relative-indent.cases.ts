import { fixes, passes } from '../../../support/php-cases.js';

export default {
  valid: [
    passes(
      '\nclass A\n{\n    public private(set) int $b = 1 {\n        get => $this->b\n            + 1;\n        final set(int $c) {\n            f();\n        }\n    }\n    public int $d;\n}',
    ),
    passes('\n$a = $b\n  + 1;'),
    passes('\nif ($a) {\n  f();\n}', { unit: '  ' }),
    passes('\n$a = [\n1];', { arrays: false }),
  ],
  invalid: [
    fixes('\nif ($a) {\n«\t»f();\n}', '\nif ($a) {\n    f();\n}'),
    fixes('\nif ($a) {\n«  »$b = 1\n    + 2;\n}', '\nif ($a) {\n    $b = 1\n      + 2;\n}'),
    fixes('\n$a = [\n«1»,\n];', '\n$a = [\n    1,\n];'),
    fixes('\n$a\n« »->b();', '\n$a\n    ->b();'),
  ],
};
