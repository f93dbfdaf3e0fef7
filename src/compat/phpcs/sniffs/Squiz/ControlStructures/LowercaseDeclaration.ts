import keywordCase from '../../../../../../rules/php/syntax/keyword-case.js';
import { defineSniff, use } from '../../../sniff.js';

const KEYWORDS = ['if', 'else', 'elseif', 'for', 'foreach', 'do', 'while', 'switch', 'try', 'catch', 'match'];

export default defineSniff('Squiz.ControlStructures.LowercaseDeclaration', {
  uses: () => [use(keywordCase, {}, [{ id: 'notLowerCase', when: { keyword: KEYWORDS }, code: 'FoundUppercase' }])],
});
