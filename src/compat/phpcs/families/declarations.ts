// What Squiz.Functions.MultiLineFunctionDeclaration inherits from PEAR.Functions.FunctionDeclaration.
import braceStyle from '../../../../rules/php/layout/brace-style.js';
import functionSpacing from '../../../../rules/php/layout/function-spacing.js';
import multiLineParameters from '../../../../rules/php/layout/multi-line-parameters.js';
import { indentUse, isListLineOf } from './indent.js';
import { use } from '../sniff.js';
import type { SignatureShape } from '../../../analysis/layout/signatures.js';
import type { SPLIT_LIST_MESSAGES } from '../../../analysis/layout/split-lists.js';
import type { Mapping, RuleUse } from '../../use.js';

type ListMapping = Mapping<typeof SPLIT_LIST_MESSAGES>;

interface Variant {
  readonly indent: number | undefined;
  /** Which signatures the sniff takes for multi-line ones. */
  readonly multiLine: readonly SignatureShape[];
  readonly moreListCodes?: readonly ListMapping[];
}

const SHAPES: readonly SignatureShape[] = ['oneLine', 'belowKeyword', 'wrapped', 'split'];

/** Of a gap that spans lines, the sniffs measure only the first line. */
const NOT_ONE_SPACE = ['nothing', 'spaces', 'break'] as const;

export function declarationUses({ indent, multiLine, moreListCodes = [] }: Variant): RuleUse[] {
  const singleLine = SHAPES.filter((shape) => !multiLine.includes(shape));
  return [
    use(braceStyle, { functions: 'next-line', splitParameters: 'same-line', closures: 'same-line' }, [
      { id: 'notBelow', when: { body: 'function', signature: singleLine }, code: 'BraceOnSameLine' },
      { id: 'tooFarBelow', when: { body: 'function', signature: singleLine }, code: 'BraceSpacing' },
      { id: 'notBeside', when: { body: 'closure', signature: singleLine }, code: 'BraceOnNewLine' },
      { id: 'spaceBefore', when: { body: 'closure', signature: singleLine }, code: 'SpaceBeforeBrace' },
      { id: 'codeAfter', when: { body: 'function', signature: singleLine }, code: 'ContentAfterBrace' },
      {
        id: 'codeAfter',
        when: { body: 'closure', signature: singleLine, isBeforeCloseTag: false },
        code: 'ContentAfterBrace',
      },
      { id: 'notBeside', when: { signature: multiLine }, code: 'NewlineBeforeOpenBrace' },
      { id: 'spaceBefore', when: { signature: multiLine }, code: 'SpaceBeforeOpenBrace' },
    ]),
    use(functionSpacing, { closures: 'space' }, [
      { id: 'afterKeyword', when: { after: NOT_ONE_SPACE }, code: 'SpaceAfterFunction' },
      { id: 'afterClosureKeyword', when: { after: NOT_ONE_SPACE }, code: 'SpaceAfterFunction' },
      { id: 'beforeParameters', code: 'SpaceBeforeOpenParen' },
      { id: 'beforeSemicolon', code: 'SpaceBeforeSemicolon' },
      { id: 'aroundUse', when: ({ before }) => before !== undefined, code: 'SpaceBeforeUse' },
      { id: 'aroundUse', when: { after: NOT_ONE_SPACE }, code: 'SpaceAfterUse' },
    ]),
    use(multiLineParameters, {}, [
      { id: 'blankLine', when: { owner: 'function' }, code: 'EmptyLine' },
      { id: 'closerBesideLast', when: { owner: 'function', noun: 'parameter' }, code: 'CloseBracketLine' },
      { id: 'closerBesideLast', when: { noun: 'variable' }, code: 'UseCloseBracketLine' },
      ...moreListCodes,
    ]),
    indentUse(
      {
        Indent: isListLineOf('function'),
        BraceIndent: ({ part, owner, signature }) =>
          part === 'openingBrace' && owner === 'function' && singleLine.includes(signature!),
      },
      { parameters: indent },
    ),
  ];
}
