import { reports } from '../../support/markup-cases.js';

export default {
  valid: [
    '<a href="//example.com">http://example.com</a>',
    '<a href="mailto:a@example.com">',
    '<svg xmlns="http://www.w3.org/2000/svg">',
    '<link href="https://example.com" rel="canonical">',
  ],
  invalid: [reports('<a href="«HTTPS:»//example.com">'), reports('<img src=«http:»//example.com/<?= $a ?>>')],
};
