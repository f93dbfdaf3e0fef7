import castSpacing from '../../../../../../rules/php/layout/cast-spacing.js';
import { defineSniff, use } from '../../../sniff.js';

export default defineSniff('Squiz.WhiteSpace.CastSpacing', {
  uses: () => [use(castSpacing, {}, [{ id: 'spaceInside', code: 'ContainsWhiteSpace' }])],
});
