import castSpacing from '../../../../../../rules/php/layout/cast-spacing.js';
import { defineSniff, use } from '../../../sniff.js';

export default defineSniff('Generic.Formatting.NoSpaceAfterCast', {
  uses: () => [
    use(castSpacing, { after: 'none', mayBreak: false, allowComment: true }, [
      { id: 'afterCast', when: { spaces: 0 }, code: 'SpaceFound' },
    ]),
  ],
});
