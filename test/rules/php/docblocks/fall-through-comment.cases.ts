import { fixes, passes, reports } from '../../../support/php-cases.js';

export default {
  valid: [
    passes('switch ($a) {\ncase 1:\n  f();\n  // no break\ndefault:\n}'),
    passes('switch ($a) {\ncase 1:\n  throw $e;\ndefault:\n}'),
  ],
  invalid: [
    fixes(
      'switch ($a) {\ncase 1:\n  f();\n«default»:\n}',
      'switch ($a) {\ncase 1:\n  f();\n  // no break\ndefault:\n}',
    ),
    fixes(
      'switch ($a) {\ncase 1:\n  f(); «// no break»\ndefault:\n}',
      'switch ($a) {\ncase 1:\n  f();\n  // no break\ndefault:\n}',
    ),
    fixes(
      'switch ($a) {\ncase 1:\n  f();\n  «// NO BREAK»\ndefault:\n}',
      'switch ($a) {\ncase 1:\n  f();\n  // no break\ndefault:\n}',
    ),
    fixes(
      'switch ($a) {\ncase 1:\n  break; «// no break»\ndefault:\n}',
      'switch ($a) {\ncase 1:\n  break;\ndefault:\n}',
    ),
    reports('switch ($a) {\ncase 1:\n  f(); «// no break: see g()»\ndefault:\n}'),
  ],
};
