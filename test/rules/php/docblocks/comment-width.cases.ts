import { reports, passes } from '../../../support/php-cases.js';

const options = { max: 30 };

export default {
  valid: [
    passes(
      '\n\t\t\t\t\t\t// a b c d e f g h i j k l m\n// See https://example.com/ a b c d e f g h\n// if ($a) echo a b c d e f g h i;\n/** @param int $a b c d e f g h i j */',
      options,
    ),
  ],
  invalid: [
    reports(
      '\n/**\n «* one two three four five six seven eight»\n */\nf(); «// één two three four five six seven eight»\n',
      options,
    ),
  ],
};
