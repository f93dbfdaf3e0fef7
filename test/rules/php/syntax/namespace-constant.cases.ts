import { loud, quiet } from '../../../support/php-cases.js';

export default {
  valid: [
    quiet("namespace Shop; use Shop\\Mail\\Sender; f('Shop', 'Shopping\\Cart', \\Other\\Shop\\A::B);"),
    quiet("f('\\a');"),
  ],
  invalid: [
    loud(
      "namespace A\\B { f(«'A\\B'», «'\\\\A\\\\B\\\\c'»); new «\\A\\B\\C»(); «A\\B\\d»(); } namespace { A\\B\\d(); }",
    ),
  ],
};
