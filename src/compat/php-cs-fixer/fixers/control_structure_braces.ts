import bracesRequired from '../../../../rules/php/syntax/braces-required.js';
import { defineFixer, use } from '../fixer.js';

export default defineFixer('control_structure_braces', {
  uses: (_, others) => [
    use(bracesRequired, { inline: !others.optionsOf('braces_position'), advisory: false }, [
      { id: 'missingBraces', when: { isEmpty: false, isElseIf: false } },
    ]),
  ],
});
