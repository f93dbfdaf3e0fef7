import { fixes, passes } from '../../../support/php-cases.js';

export default {
  valid: [
    passes('f(1);\n\ng();'),
    passes('use A;\n\nuse function b;', { places: ['import'], importGroups: true }),
    passes('throw $e;\n\nreturn;', { places: ['throw'], exceptBefore: ['return'] }),
    passes('$a = [1, 2];\n\ng();', { places: ['comma'] }),
  ],
  invalid: [
    fixes('$a = [ // why\n«\n»1,\n«\n»];', '$a = [ // why\n1,\n];'),
    fixes(
      'class A {\nuse B;\n«\n»use C;\n\n#[D]\n«\n»const E = 1;\n}',
      'class A {\nuse B;\nuse C;\n\n#[D]\nconst E = 1;\n}',
      { places: ['trait-use', 'attribute'] },
    ),
  ],
};
