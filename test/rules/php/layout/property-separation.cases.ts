import { fixes, passes, reports } from '../../../support/php-cases.js';

export default {
  valid: [
    passes(
      'class A {\n\n/** A. */\n#[Id]\npublic $a;\n\n// One,\n// two.\npublic $b, $c;\nfunction f() {}\npublic $d;\n}',
    ),
    passes('class A {\npublic $a;\npublic $b;\n}', { between: 0, beforeFirst: 0 }),
  ],
  invalid: [
    reports('class A {\nfunction f() {\n}//end f()\n\n\n«public» $a;\n}'),
    fixes(
      'class A {\n«public» $a;\n\n\n/** B. */\n«static» $b;\n}',
      'class A {\n\npublic $a;\n\n/** B. */\nstatic $b;\n}',
    ),
    fixes('class A {\n\n/** A. */\n«\n»\n#[Id]\n«\n»public $a;\n}', 'class A {\n\n/** A. */\n#[Id]\npublic $a;\n}'),
  ],
};
