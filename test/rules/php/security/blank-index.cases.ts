import { reports } from '../../../support/markup-cases.js';

export default {
  valid: [
    { code: ' ', language: 'text', path: 'a/index.htm' },
    { code: 'Home', language: 'text', path: 'index.htm' },
  ],
  invalid: [
    reports('«» \n', { language: 'text', path: 'a/index.htm' }),
    reports('«»', { language: 'text', path: 'a/index.htm' }),
  ],
};
