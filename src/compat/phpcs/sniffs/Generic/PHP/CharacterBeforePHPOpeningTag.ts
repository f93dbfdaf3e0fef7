import openTagFirst from '../../../../../../rules/php/layout/open-tag-first.js';
import { defineSniff, use } from '../../../sniff.js';

export default defineSniff('Generic.PHP.CharacterBeforePHPOpeningTag', {
  uses: () => [use(openTagFirst, {}, [{ id: 'notFirst', code: 'Found' }])],
});
