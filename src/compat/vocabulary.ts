import type { Vocabulary } from '../lint/vocabulary.js';
import { fixerAliasesOf } from './php-cs-fixer/aliases.js';
import { fixerMeantBy, isFixer, rulesForFixer } from './php-cs-fixer/names.js';
import { TOOL } from './php-cs-fixer/part.js';
import { currentNamesOf } from './php-cs-fixer/successors.js';
import { phpcsVocabulary } from './phpcs/vocabulary.js';

/** Only PHP_CodeSniffer has comments that name its checks. A `linephant:ignore` comment may name a fixer all the same. */
export const vocabulary: Vocabulary = {
  isCheck: isFixer,
  // PHP-CS-Fixer does not read `phpcs:` comments, so they hide nothing where it is the team's only tool.
  obeysForeignComments: ({ toolSettings, codes }) =>
    !toolSettings?.[TOOL] || Object.keys(codes).some((code) => !isFixer(code)),
  coversCode: (name, code) => currentNamesOf(name).includes(code) || phpcsVocabulary.coversCode(name, code),
  coversRule: (name, rule) => rulesForFixer(name).includes(rule) || phpcsVocabulary.coversRule(name, rule),
  correctionOf: (name) => fixerMeantBy(name) ?? phpcsVocabulary.correctionOf(name),
  aliasesOf: (instance, ruleSet) =>
    instance.tool === TOOL ? fixerAliasesOf(instance, ruleSet) : phpcsVocabulary.aliasesOf(instance, ruleSet),
  withSetting: (instance, ...setting) =>
    instance.tool === TOOL ? undefined : phpcsVocabulary.withSetting(instance, ...setting),
};
