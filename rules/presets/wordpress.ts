import { definePreset } from '../../src/rule-api.js';

export default definePreset({
  name: 'wordpress',
  description:
    'The WordPress Coding Standards, as `WordPress-Core` checks them. It reports only what that standard would.',
  standard: 'WordPress-Core',
  onlyPhpcs: true,
  sections: [],
});
