import { fixes, passes } from '../../../support/php-cases.js';

export default {
  valid: [passes('/** File. */\n\nuse A;\n/** A */ f();\n{\n  /** End. */\n}')],
  invalid: [
    fixes('/** A */\n« »\nf();', '/** A */\nf();'),
    fixes('\n\n«/**»\n * A\n */\n\tf();', '\n\n\t/**\n\t * A\n\t */\n\tf();'),
  ],
};
