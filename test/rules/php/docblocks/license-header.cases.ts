import { quiet } from '../../../support/php-cases.js';

export default {
  valid: [quiet('declare(strict_types=1);\n/* (c) Shop */\nnamespace A;'), quiet('?><p>Text</p>')],
  invalid: [{ code: '«<?php»\n// Boxes\nnamespace A;\n// MIT license', fixed: null }],
};
