import { passes } from '../../support/php-cases.js';

export default {
  valid: [
    passes('', { style: 'lowercase', forbidden: '_' }, { path: '.Hidden/shop/Gift_Box.php' }),
    passes('', { style: 'lowercase' }, { path: '../Other/box.php' }),
  ],
  invalid: [
    { code: '«»<?php', path: 'a/gift_box/b.php', options: { forbidden: '_' }, fixed: null, messages: ['`a/gift_box`'] },
    { code: '«»<?php', path: 'Shop/Box/b.php', options: { style: 'lowercase' }, fixed: null },
  ],
};
