import docblockLongTypes from '../../../../../../rules/php/docblocks/docblock-long-types.js';
import { requireDocblock, useTagList } from '../../../families/docblocks.js';
import { defineSniff, use } from '../../../sniff.js';

const TEMPLATE = { required: ['var'], single: ['var'], withValue: ['var', 'see'], first: 'var', allowOthers: false };

export default defineSniff('Squiz.Commenting.VariableComment', {
  warnings: ['TagNotAllowed'],
  uses: () => [
    requireDocblock('properties'),
    useTagList({ ...TEMPLATE, kinds: ['properties'] }, [
      { id: 'missing', code: 'MissingVar' },
      { id: 'repeated', code: 'DuplicateVar' },
      { id: 'empty', when: { tag: 'var', number: 1 }, code: 'EmptyVar' },
      { id: 'empty', when: { tag: 'see' }, code: 'EmptySees' },
      { id: 'notFirst', code: 'VarOrder' },
      { id: 'notAllowed', code: 'TagNotAllowed' },
    ]),
    use(docblockLongTypes, { tags: ['var'] }, [{ id: 'otherSpelling', code: 'IncorrectVarType' }]),
  ],
});
