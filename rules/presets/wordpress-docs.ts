import { definePreset } from '../../src/rule-api.js';

export default definePreset({
  name: 'wordpress-docs',
  description: 'The comments and docblocks of WordPress, as `WordPress-Docs` checks them. It goes with `wordpress`.',
  standard: 'WordPress-Docs',
  onlyPhpcs: true,
  sections: [],
});
