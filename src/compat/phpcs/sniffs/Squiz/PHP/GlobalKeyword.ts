import globalVariables from '../../../../../../rules/php/restrictions/global-variables.js';
import { defineSniff, use } from '../../../sniff.js';

export default defineSniff('Squiz.PHP.GlobalKeyword', {
  uses: () => [use(globalVariables, { atFileLevel: true }, [{ id: 'globalStatement', code: 'NotAllowed' }])],
});
