import loopJumps from '../../../../rules/php/syntax/loop-jumps.js';
import { defineFixer, use } from '../fixer.js';

export default defineFixer('switch_continue_to_break', {
  uses: () => [use(loopJumps, {}, [{ id: 'continueInSwitch', when: { isPlain: true } }])],
});
