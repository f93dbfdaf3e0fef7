// PSR2's sniff for classes extends PEAR's, and PSR12's for anonymous classes extends PSR2's.
import braceStyle from '../../../../rules/php/layout/brace-style.js';
import classHeader from '../../../../rules/php/layout/class-header.js';
import { ANY_SPACE, LINE_BREAK, use } from '../sniff.js';
import type { AlignedPart } from '../../../analysis/indent/alignments.js';
import type { RuleUse } from '../../use.js';

export function classBraceUse(): RuleUse {
  return use(braceStyle, { classes: 'next-line' }, [
    { id: 'notBelow', when: { body: 'class' }, code: 'OpenBraceNewLine' },
    { id: 'tooFarBelow', when: { body: 'class', followsBlankLine: true }, code: 'OpenBraceWrongLine' },
    { id: 'codeAfter', when: { body: 'class' }, code: 'OpenBraceNotAlone' },
  ]);
}

export const isClassBrace = ({ part, owner }: AlignedPart): boolean => part === 'openingBrace' && owner === 'class';

export function classHeaderUse(isAnonymous: boolean): RuleUse {
  const ofExtends = { isAnonymous, clause: 'extends' } as const;
  const ofImplements = { isAnonymous, clause: 'implements' } as const;
  return use(classHeader, {}, [
    { id: 'afterModifier', when: { isAnonymous, before: ['nothing', 'spaces'] }, code: 'SpaceBeforeKeyword' },
    { id: 'afterModifier', when: { isAnonymous, before: LINE_BREAK }, code: 'NewlineBeforeKeyword' },
    { id: 'beforeClause', when: { isAnonymous, followsKeyword: true }, code: 'SpaceAfterKeyword' },
    { id: 'beforeClause', when: ofExtends, code: 'SpaceBeforeExtends' },
    { id: 'beforeClause', when: ofImplements, code: 'SpaceBeforeImplements' },
    { id: 'clauseOnLaterLine', when: ofExtends, code: 'ExtendsLine' },
    { id: 'clauseOnLaterLine', when: ofImplements, code: 'ImplementsLine' },
    { id: 'beforeName', when: { isAnonymous, before: 'nothing' }, code: 'NoSpaceBeforeName' },
    { id: 'beforeName', when: { isAnonymous, before: ANY_SPACE }, code: 'SpaceBeforeName' },
    { id: 'beforeComma', when: { isAnonymous }, code: 'SpaceBeforeComma' },
    { id: 'blankLineBeforeList', when: ofImplements, code: 'FirstInterfaceSameLine' },
    { id: 'sharedLine', when: { ...ofImplements, isFirst: true }, code: 'FirstInterfaceSameLine' },
    { id: 'sharedLine', when: { ...ofImplements, isFirst: false }, code: 'InterfaceSameLine' },
    ...(isAnonymous
      ? []
      : ([
          { id: 'afterKeyword', code: 'SpaceAfterKeyword' },
          { id: 'blankLineBeforeList', when: ofExtends, code: 'FirstExtendsInterfaceSameLine' },
          { id: 'sharedLine', when: { ...ofExtends, isFirst: true }, code: 'FirstExtendsInterfaceSameLine' },
          { id: 'sharedLine', when: { ...ofExtends, isFirst: false }, code: 'ExtendsInterfaceSameLine' },
        ] as const)),
  ]);
}
