import { passes } from '../../../support/php-cases.js';

export default {
  valid: [passes('declare(strict_types=1);\n/* (c) Shop */\nnamespace A;'), passes('?><p>Text</p>')],
  invalid: [{ code: '«<?php»\n// Boxes\nnamespace A;\n// MIT license', fixed: null }],
};
