import { definePreset } from '../../src/rule-api.js';

export default definePreset({
  name: 'psr2',
  description: 'PSR-2, as PHP_CodeSniffer checks it.',
  standard: 'PSR2',
  onlyPhpcs: true,
  sections: [],
});
