import namespaceDeclaration from '../../../../../../rules/php/layout/namespace-declaration.js';
import forbiddenConstructs from '../../../../../../rules/php/restrictions/forbidden-constructs.js';
import { defineSniff, use } from '../../../sniff.js';

export default defineSniff('SlevomatCodingStandard.Namespaces.NamespaceDeclaration', {
  uses: () => [
    use(forbiddenConstructs, { bracedNamespace: true }, [{ id: 'bracedNamespace', code: 'DisallowedBracketedSyntax' }]),
    use(namespaceDeclaration, { spacing: true }, [
      { id: 'afterKeyword', code: 'InvalidWhitespaceAfterNamespace' },
      { id: 'beforeSemicolon', code: 'DisallowedContentBetweenNamespaceNameAndSemicolon' },
    ]),
  ],
});
