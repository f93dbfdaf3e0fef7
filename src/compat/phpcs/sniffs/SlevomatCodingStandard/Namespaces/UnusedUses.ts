import unusedImports from '../../../../../../rules/php/imports/unused-imports.js';
import { defineSniff, property, use } from '../../../sniff.js';

export default defineSniff('SlevomatCodingStandard.Namespaces.UnusedUses', {
  properties: {
    searchAnnotations: property.boolean(false),
    ignoredAnnotationNames: property.list([], { samples: [['@test']] }),
    ignoredAnnotations: property.list([], { samples: [['@group']] }),
  },
  uses: ({ searchAnnotations, ignoredAnnotationNames, ignoredAnnotations }) => [
    use(
      unusedImports,
      {
        docblocks: searchAnnotations,
        ignoredTagNames: ignoredAnnotationNames,
        ignoredTags: ignoredAnnotations,
        anyMention: false,
        ownNamespace: false,
      },
      [{ id: 'unused', when: { startsStatement: true }, code: 'UnusedUse' }],
    ),
  ],
});
