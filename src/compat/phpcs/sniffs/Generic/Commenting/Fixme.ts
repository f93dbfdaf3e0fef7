import { defineSniff } from '../../../sniff.js';
import { useTaskWord } from '../../../task-words.js';

export default defineSniff('Generic.Commenting.Fixme', {
  uses: () => [useTaskWord('fixme')],
});
