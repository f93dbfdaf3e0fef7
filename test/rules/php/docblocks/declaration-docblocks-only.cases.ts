import { fixes, passes, reports } from '../../../support/php-cases.js';

export default {
  valid: [
    passes('\n/** File. */\nopen();\n/** Cart. */\n#[Entity]\nclass Cart {\n/** Items. **/\nprivate $items;\n}\n/**/'),
  ],
  invalid: [
    fixes(
      'open();\n«/**» Grams. «*»*/\n$a = 1;\n«/*****» Prices «***»*/\n',
      'open();\n/* Grams. */\n$a = 1;\n/* Prices */\n',
    ),
    fixes('open();\n«/**» Scales. */\nrequire "a.php";', 'open();\n/* Scales. */\nrequire "a.php";'),
    reports('open();\n«/**» @var int $a */\n$a = 1;'),
    reports('enum Size {\n«/**» Small. */\ncase S;\n}'),
  ],
};
