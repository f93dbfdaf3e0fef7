import { fixes, passes, reports } from '../../../support/php-cases.js';

export default {
  valid: [
    passes('\n\n\n/** A. */\n#[Pure]\nfunction a() {} // end\n\n\n// B.\nfunction b() {}\n?>\n'),
    passes('\ninterface A {\nfunction a();\n\nfunction b();\n}\n$f = function () {};', {
      between: 1,
      beforeFirst: 0,
      afterLast: 0,
    }),
  ],
  invalid: [
    fixes(
      '\nopen();\n/** A. */\n«function» a() {«}» // end\n\n\n\nfunction b() {}\n',
      '\nopen();\n\n\n/** A. */\nfunction a() {} // end\n\n\nfunction b() {}\n',
    ),
    fixes('\nclass A {\n\n\tpublic «function» a() {«}»\n}\n', '\nclass A {\n\tpublic function a() {}\n\n}\n', {
      beforeFirst: 0,
      afterLast: 1,
    }),
    reports('\nopen();\nrun(); «function» a() {«}» run();\nclose();'),
  ],
};
