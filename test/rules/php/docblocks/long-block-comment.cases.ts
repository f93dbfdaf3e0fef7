import { reports, passes } from '../../../support/php-cases.js';

const options = { minLines: 3 };

export default {
  valid: [
    passes(
      '\nif ($a) {\n} elseif ($b) {\n} else if ($c) {\n}\n// Why\nwhile ($a) {\nif ($b) {}\n}\nfunction f() {\nwhile ($a) {\nif ($b) {}\n}\n}',
      options,
    ),
  ],
  invalid: [
    reports('namespace A;\n«if» ($a) {\n} else {\nforeach ($b as $c) {}\n}', options, { messages: ['4 lines'] }),
  ],
};
