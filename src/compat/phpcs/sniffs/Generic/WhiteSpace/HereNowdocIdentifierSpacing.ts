import heredocOpenerSpacing from '../../../../../../rules/php/layout/heredoc-opener-spacing.js';
import { defineSniff, use } from '../../../sniff.js';

export default defineSniff('Generic.WhiteSpace.HereNowdocIdentifierSpacing', {
  uses: () => [use(heredocOpenerSpacing, {}, [{ id: 'spaceInside', code: 'SpaceFound' }])],
});
