import castSpacing from '../../../../../../rules/php/layout/cast-spacing.js';
import { defineSniff, use } from '../../../sniff.js';

export default defineSniff('Generic.Formatting.SpaceBeforeCast', {
  uses: () => [
    use(castSpacing, { before: 'one' }, [
      { id: 'beforeCast', when: { before: 'nothing' }, code: 'NoSpace' },
      { id: 'beforeCast', when: { before: 'spaces' }, code: 'TooMuchSpace' },
    ]),
  ],
});
