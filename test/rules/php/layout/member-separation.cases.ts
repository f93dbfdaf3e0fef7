import { fixes, passes } from '../../../support/php-cases.js';

export default {
  valid: [
    passes('class A {\nuse B;\nuse C;\n\n// d\nconst D = 1;\n}'),
    passes('class A {\n\nconst B = 1;\nconst C = 2;\n}', { constants: 'any' }),
  ],
  invalid: [
    fixes(
      'class A {\n«\n»const B = 1; // b\n«/** c */»\nconst C = 2; «}»',
      'class A {\nconst B = 1; // b\n\n/** c */\nconst C = 2;\n}',
    ),
    fixes('class A {\nuse B;\n«\n\n»const C = 1;\n}', 'class A {\nuse B;\n\nconst C = 1;\n}'),
  ],
};
