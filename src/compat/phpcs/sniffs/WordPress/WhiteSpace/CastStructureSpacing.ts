import castSpacing from '../../../../../../rules/php/layout/cast-spacing.js';
import { defineSniff, use } from '../../../sniff.js';

export default defineSniff('WordPress.WhiteSpace.CastStructureSpacing', {
  uses: () => [
    use(castSpacing, { before: 'at-least-one' }, [
      { id: 'beforeCast', when: { before: 'nothing', followsSpread: false }, code: 'NoSpaceBeforeOpenParenthesis' },
    ]),
  ],
});
