import { loud, quiet } from '../../../support/php-cases.js';

const options = { minLines: 3 };

export default {
  valid: [
    quiet(
      '\nif ($a) {\n} elseif ($b) {\n} else if ($c) {\n}\n// Why\nwhile ($a) {\nif ($b) {}\n}\nfunction f() {\nwhile ($a) {\nif ($b) {}\n}\n}',
      options,
    ),
  ],
  invalid: [loud('namespace A;\n«if» ($a) {\n} else {\nforeach ($b as $c) {}\n}', options, { messages: ['4 lines'] })],
};
