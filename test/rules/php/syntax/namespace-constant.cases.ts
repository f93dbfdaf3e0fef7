import { reports, passes } from '../../../support/php-cases.js';

export default {
  valid: [
    passes("namespace Shop; use Shop\\Mail\\Sender; f('Shop', 'Shopping\\Cart', \\Other\\Shop\\A::B);"),
    passes("f('\\a');"),
  ],
  invalid: [
    reports(
      "namespace A\\B { f(«'A\\B'», «'\\\\A\\\\B\\\\c'»); new «\\A\\B\\C»(); «A\\B\\d»(); } namespace { A\\B\\d(); }",
    ),
  ],
};
