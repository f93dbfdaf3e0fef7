import { passes } from '../../support/php-cases.js';

const named = (path, options, message) => ({ code: '«»<?php', path, options, fixed: null, messages: [message] });

export default {
  valid: [
    passes('', { style: 'PascalCase' }, { path: 'some_dir/index.php' }),
    passes('', { style: 'PascalCase', forbidden: '_' }, { path: 'Box.class.php' }),
    passes('', { style: 'kebab-case' }, { path: '.php_cs.php' }),
    passes('', { style: 'kebab-case', ignore: 'Test' }, { path: 'BoxTest.php' }),
  ],
  invalid: [
    named('a/GiftBox.inc.php', { style: 'kebab-case' }, 'as `gift-box.inc.php`'),
    named('box.Class.php', { style: 'lowercase' }, 'as `box.class.php`'),
    named('gift box.php', { forbidden: '[^\\w-]' }, 'the space'),
    named('box.php', { style: { pattern: '^x' } }, 'the form `^x`'),
  ],
};
