import { reports } from '../../../support/markup-cases.js';

export default {
  valid: [
    { code: 'a', language: 'text', path: 'a.css' },
    { code: 'a', language: 'text', path: '.github/a.yml' },
    { code: 'a', language: 'text', path: 'shop/a.css', files: { 'shop/cart.php': '' } },
    { code: 'a', language: 'text', path: 'css/a.css', files: { 'css/index.htm': ' ' } },
  ],
  invalid: [
    reports('«»a', {
      language: 'text',
      path: 'css/old/a.css',
      files: { 'css/index.htm': ' ', 'css/old/a.func.php': '' },
    }),
  ],
};
