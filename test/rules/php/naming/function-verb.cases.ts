import { loud, quiet } from '../../../support/php-cases.js';

export default {
  valid: [
    quiet('function main() {} function login_user() {} function post_form() {} function search_title_index() {}'),

    quiet('function emailOwner() {} function invoice_clients() {}'),
    quiet(
      'function parse_it() {} function isOpen() {} function contains() {} function toArray() {} function wp_title() {} function _stop() {} function modifies() {} function orderBy() {}',
    ),
    quiet('class A extends B { function title() {} function save() {} } class C { function __toString() {} }', {
      object: true,
    }),
  ],
  invalid: [
    loud('function «main_nav»() {} function «logoutLink»() {} function «comment_count»() {}'),

    loud('function «htmlFooter»() {}'),
    loud('function «page_title»() {} function «weeklyReport»() {} function «cached_rows»() {} function «orders»() {}'),
    loud('class A extends B { private function «location»() {} }'),
    loud('function «remove»() {} function removeBox() {}', { object: true }, { messages: ['what it works on'] }),
  ],
};
