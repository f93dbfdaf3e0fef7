import { definePreset } from '../../src/rule-api.js';

export default definePreset({
  name: 'psr1',
  description: 'PSR-1, as PHP_CodeSniffer checks it.',
  standard: 'PSR1',
  onlyPhpcs: true,
  sections: [],
});
