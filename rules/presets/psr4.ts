import { definePreset } from '../../src/rule-api.js';

export default definePreset({
  name: 'psr4',
  description: 'PSR-4 and PSR-0, by the maps in composer.json.',
  sections: [
    {
      language: 'php',
      rules: { 'autoload-path': 'error', 'class-reference-case': 'error', 'silent-autoloader': 'error' },
    },
  ],
  notChecked: [
    'That the first part of a namespace is a name that the vendor owns.',
    'That classes sit where a hand-written autoloader looks for them: only composer.json can be read without running code.',
  ],
});
