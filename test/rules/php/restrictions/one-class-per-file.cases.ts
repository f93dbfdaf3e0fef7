import { loud, quiet } from '../../../support/php-cases.js';

export default {
  valid: [
    quiet('class A { function f() { return new class {}; } }'),
    quiet('class Mail_queue {} class MailError {} class Job extends Mail_queue {}', { allowRelated: true }),
  ],
  invalid: [
    loud('class A {} final «class B» {} if ($a) { «enum C» {} }'),
    loud('class Mail {} «class Ledger» {}', { allowRelated: true }),
  ],
};
