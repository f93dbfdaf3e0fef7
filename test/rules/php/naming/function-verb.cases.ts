import { reports, passes } from '../../../support/php-cases.js';

export default {
  valid: [
    passes('function main() {} function login_user() {} function post_form() {} function search_title_index() {}'),

    passes('function emailOwner() {} function invoice_clients() {}'),
    passes(
      'function parse_it() {} function isOpen() {} function contains() {} function toArray() {} function wp_title() {} function _stop() {} function modifies() {} function orderBy() {}',
    ),
    passes('class A extends B { function title() {} function save() {} } class C { function __toString() {} }', {
      object: true,
    }),
  ],
  invalid: [
    reports('function «main_nav»() {} function «logoutLink»() {} function «comment_count»() {}'),

    reports('function «htmlFooter»() {}'),
    reports(
      'function «page_title»() {} function «weeklyReport»() {} function «cached_rows»() {} function «orders»() {}',
    ),
    reports('class A extends B { private function «location»() {} }'),
    reports('function «remove»() {} function removeBox() {}', { object: true }, { messages: ['what it works on'] }),
  ],
};
