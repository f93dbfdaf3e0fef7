import { fixes, passes, reports } from '../../../support/php-cases.js';

export default {
  valid: [
    passes(
      'interface A {\nfunction a();\n}//end interface\nfunction b() {\n}//end b()\n$c = function () {};\n$d = new class {};',
    ),
  ],
  invalid: [
    reports('function a() {\n«}»/** B. */ const B = 1;'),
    fixes('trait A {\nfunction a() {\n«}»\n«}»\n', 'trait A {\nfunction a() {\n}//end a()\n}//end trait\n'),
    fixes('class A {\n«}»\n//end class\n', 'class A {\n}//end class\n'),
    fixes('function a() {\n«}»// End b()\n', 'function a() {\n}//end a()\n'),
    reports('function a() {\n«}»// Kept for old plugins.\nfunction b() {«}» b();'),
  ],
};
