import { loud } from '../../../support/markup-cases.js';

export default {
  valid: [
    { code: ' ', language: 'text', path: 'a/index.htm' },
    { code: 'Home', language: 'text', path: 'index.htm' },
  ],
  invalid: [
    loud('«» \n', { language: 'text', path: 'a/index.htm' }),
    loud('«»', { language: 'text', path: 'a/index.htm' }),
  ],
};
