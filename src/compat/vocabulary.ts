import type { Vocabulary } from '../lint/vocabulary.js';
import { fixerAliasesOf } from './php-cs-fixer/aliases.js';
import { TOOL } from './php-cs-fixer/part.js';
import { phpcsVocabulary } from './phpcs/vocabulary.js';

/** Only PHP_CodeSniffer has comments that name its checks. A `linephant:ignore` comment may name a fixer all the same. */
export const vocabulary: Vocabulary = {
  ...phpcsVocabulary,
  aliasesOf: (instance, ruleSet) =>
    instance.tool === TOOL ? fixerAliasesOf(instance, ruleSet) : phpcsVocabulary.aliasesOf(instance, ruleSet),
  withSetting: (instance, ...setting) =>
    instance.tool === TOOL ? undefined : phpcsVocabulary.withSetting(instance, ...setting),
};
