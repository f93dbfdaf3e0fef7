import parameterSpacing from '../../../../../../rules/php/layout/parameter-spacing.js';
import { declarationUses } from '../../../families/declarations.js';
import { INDENT } from '../../../families/indent.js';
import { defineSniff, use } from '../../../sniff.js';

export default defineSniff('Squiz.Functions.MultiLineFunctionDeclaration', {
  properties: { indent: INDENT },
  uses: ({ indent }) => [
    ...declarationUses({
      indent,
      multiLine: ['belowKeyword', 'split'],
      moreListCodes: [
        { id: 'firstBesideOpener', when: { owner: 'function', noun: 'parameter' }, code: 'FirstParamSpacing' },
        { id: 'firstBesideOpener', when: { noun: 'variable' }, code: 'UseFirstParamSpacing' },
        { id: 'sharedLine', when: { owner: 'function', noun: 'parameter' }, code: 'OneParamPerLine' },
        { id: 'sharedLine', when: { noun: 'variable' }, code: 'UseOneParamPerLine' },
        { id: 'detached', when: { owner: 'function', noun: 'parameter' }, code: 'OneParamPerLine' },
        { id: 'detached', when: { noun: 'variable' }, code: 'UseOneParamPerLine' },
      ],
    }),
    use(parameterSpacing, {}, [{ id: 'closerOnOwnLine', code: 'CloseBracketNewLine' }]),
  ],
});
