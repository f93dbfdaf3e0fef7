import { fixes, passes } from '../../../support/php-cases.js';

export default {
  valid: [passes('\nweigh(); // Twice.\n\nship();\n// Prices.\n\n/** Sums. */\nfunction sum() {}\n// The end.\n\n')],
  invalid: [
    fixes('\n// One,\n«// two.\n\n\n»weigh();', '\n// One,\n// two.\nweigh();'),
    fixes('function a() {\n\t«// Nothing.\n\n»}', 'function a() {\n\t// Nothing.\n}'),
  ],
};
