import { passes } from '../../../support/php-cases.js';

export default {
  valid: [
    passes('function f() {} f();'),
    passes('require "a.php";'),
    passes('class A {} function f() {}', {}, { path: 'a.func.php' }),
  ],
  invalid: [
    {
      code: '«»<?php defined("A") or exit; if (!function_exists("f")) { function f() {} } ?>\n',
      fixed: null,
      messages: ['`.func.php`'],
    },
    {
      code: '«»<?php namespace A; class B { function c() { function d() {} } }',
      path: 'b.func.php',
      fixed: null,
      messages: ['`.class.php`'],
    },
  ],
};
