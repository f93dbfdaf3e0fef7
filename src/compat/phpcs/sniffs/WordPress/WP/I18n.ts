import translatableText from '../../../../../../rules/frameworks/wordpress/translatable-text/translatable-text.js';
import translationArguments from '../../../../../../rules/frameworks/wordpress/translation-arguments.js';
import translatorsComment from '../../../../../../rules/frameworks/wordpress/translators-comment.js';
import { defineSniff, property, use } from '../../../sniff.js';

const TEXTS = ['text', 'single', 'singular', 'plural'] as const;
const STRINGS = [...TEXTS, 'context', 'domain'] as const;

/** These codes end with the name of the parameter. */
function byParameter<Id extends string, Name extends string>(
  id: Id,
  start: string,
  parameters: readonly Name[],
): { id: Id; when: { parameter: Name }; code: string }[] {
  return parameters.map((parameter) => ({
    id,
    when: { parameter },
    code: start + parameter[0].toUpperCase() + parameter.slice(1),
  }));
}

export default defineSniff('WordPress.WP.I18n', {
  properties: { text_domain: property.list([], { samples: [['shop'], ['default'], ['shop', 'default']] }) },
  warnings: [
    'LowLevelTranslationFunction',
    'MismatchedPlaceholders',
    'MissingArgDomainDefault',
    'MissingTranslatorsComment',
    'NoHtmlWrappedStrings',
    'SuperfluousDefaultTextDomain',
    'TranslatorsCommentWrongStyle',
  ],
  uses: ({ text_domain: domains }) => [
    use(translationArguments, { domains }, [
      ...byParameter('notLiteral', 'NonSingularStringLiteral', STRINGS),
      ...byParameter('interpolated', 'InterpolatedVariable', STRINGS),
      ...byParameter('missing', 'MissingArg', STRINGS),
      { id: 'tooMany', code: 'TooManyFunctionArgs' },
      { id: 'wrongDomain', code: 'TextDomainMismatch' },
      { id: 'emptyDomain', code: 'EmptyTextDomain' },
      { id: 'impliedDefault', code: 'MissingArgDomainDefault' },
      { id: 'needlessDefault', code: 'SuperfluousDefaultTextDomain' },
      { id: 'lowLevel', code: 'LowLevelTranslationFunction' },
      { id: 'gettext', code: 'SingleUnderscoreGetTextFunction' },
    ]),
    use(translatableText, {}, [
      ...byParameter('unnumbered', 'UnorderedPlaceholders', TEXTS),
      ...byParameter('partlyNumbered', 'MixedOrderedPlaceholders', TEXTS),
      { id: 'empty', code: 'NoEmptyStrings' },
      { id: 'wrapped', code: 'NoHtmlWrappedStrings' },
      { id: 'singularLacksPlaceholder', code: 'MissingSingularPlaceholder' },
      { id: 'differentPlaceholders', code: 'MismatchedPlaceholders' },
    ]),
    use(translatorsComment, {}, [
      { id: 'missing', code: 'MissingTranslatorsComment' },
      { id: 'unusualStart', code: 'MissingTranslatorsComment' },
      { id: 'docblock', code: 'TranslatorsCommentWrongStyle' },
    ]),
  ],
});
