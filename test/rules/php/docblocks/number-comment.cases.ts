import { reports, passes } from '../../../support/php-cases.js';

export default {
  valid: [
    passes(
      '\nif ($a > 10) { f(500); }\n// A day\nwhile ($a < 86_400) {}\nif ($a) {\n// Full\n} elseif ($a > 99) {}\nif ($a > 99) { // Full\n}',
    ),
  ],
  invalid: [reports('\nif ($a > «0x20» && $b > 99) {}\nfor ($i = 50; $i < «60.5»; $i++) {}\ndo {\n} while (f(«12»));')],
};
