import { reports, passes } from '../../../support/php-cases.js';

const block = 'a();\nb();\nc();\nd();\n';
const row = '[\n1,\n2,\n3,\n],\n';

export default {
  valid: [
    passes(`\n${block}e();\n${block}`, { max: 4 }),
    passes(`\n$a = [\n${row}${row}${row}];`, { max: 3 }),
    passes(''),
  ],
  invalid: [
    reports(
      `\n${block}e();\nif ($a) {\n  «a»();\n\n  // why\n  b();\n  c();\n  d();\n  e();\n}\n`,
      { max: 3 },
      { messages: ['5 lines repeat those from line 2'] },
    ),
  ],
};
