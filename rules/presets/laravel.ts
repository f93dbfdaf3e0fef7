import { definePreset } from '../../src/rule-api.js';

export default definePreset({
  name: 'laravel',
  description: "Laravel's style, as Pint's preset of that name has it. It reports only what Pint would change.",
  pintPreset: 'laravel',
  sections: [],
});
