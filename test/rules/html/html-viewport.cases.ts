import { reports } from '../../support/markup-cases.js';

export default {
  valid: [
    '<head></head>',
    '<html><head><meta name="Viewport" content="x"></head>',
    '<html><head><?php head(); ?></head>',
    '<html><head><title>{$title}</title>',
  ],
  invalid: [reports('<html><«head»></head></html>'), reports('<«html»><body></body></html>')],
};
