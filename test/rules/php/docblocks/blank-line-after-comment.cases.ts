import { fixes, passes } from '../../../support/php-cases.js';

const options = { minLines: 2 };

export default {
  valid: [
    passes(
      '\n// a\nf(); // b\n// c\ng();\n// d\n// e\n\nif ($a) {\n// f\n// g\n}\n// h\n// phpcs:ignore\nf();\n// i\n// j\n',
      options,
    ),
  ],
  invalid: [fixes('\n\t// a\n\t// b\n\t«// c\n\tf»();', '\n\t// a\n\t// b\n\t// c\n\n\tf();', options)],
};
