import { passes, reports } from '../../../support/php-cases.js';

export default {
  valid: [
    passes(
      '\n/*\n * One.\n */\n\nif ($a):\n/*\n * Two.\n */\n\nendif;\nswitch ($a) {\ncase 1:\n/*\n * Three.\n */\n\n}\n\n/*\n * Four.\n */\n',
    ),
  ],
  invalid: [
    reports('\n\n«/*»\n * One.\n */\n\nif ($a) {\n\n«/*»\n * Two.\n */\n\n}'),
    reports('open();\n«/*»\n * One.\n «*/»\nweigh();'),
  ],
};
