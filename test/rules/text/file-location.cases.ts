import { passes } from '../../support/php-cases.js';

const options = { places: [{ name: '\\.job\\.php$', folder: 'tasks/night' }] };

export default {
  valid: [
    passes('', options, { path: 'shop/tasks/night/mail/send.job.php' }),
    passes('', options, { path: 'job.php' }),
  ],
  invalid: [{ code: '«»<?php', path: 'mytasks/night/send.job.php', options, fixed: null }],
};
