import importGroupDepth from '../../../../../../rules/php/imports/import-group-depth.js';
import { defineSniff, property, use } from '../../../sniff.js';

export default defineSniff('PSR12.Namespaces.CompoundNamespaceDepth', {
  properties: { maxDepth: property.integer(2, { samples: ['1', '3'] }) },
  uses: ({ maxDepth }) => [use(importGroupDepth, { max: maxDepth }, [{ id: 'tooDeep', code: 'TooDeep' }])],
});
