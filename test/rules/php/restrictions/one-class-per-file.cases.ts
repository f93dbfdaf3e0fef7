import { reports, passes } from '../../../support/php-cases.js';

export default {
  valid: [
    passes('class A { function f() { return new class {}; } }'),
    passes('class Mail_queue {} class MailError {} class Job extends Mail_queue {}', { allowRelated: true }),
  ],
  invalid: [
    reports('class A {} final «class B» {} if ($a) { «enum C» {} }'),
    reports('class Mail {} «class Ledger» {}', { allowRelated: true }),
    reports('interface A {}\n«trait B» {}\n«interface C» {}\n«trait D» {}'),
  ],
};
