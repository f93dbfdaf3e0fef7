import {
  defineRule,
  each,
  isKind,
  type Node,
  type NodeOf,
  option,
  Token,
  type TokenIndex,
} from '../../../src/rule-api.js';
import { gapChecks, type GapTerms, isTrailingSpace } from '../../../src/analysis/layout/gaps.js';
import { DECLARATION_SNIFFS, isSplitList, SIGNATURES } from '../../../src/analysis/layout/signatures.js';

const SNIFF = 'Squiz.Functions.FunctionDeclarationArgumentSpacing';
const terms = (code: string, mayBreak: boolean = false): GapTerms => ({ phpcs: `${SNIFF}.${code}`, mayBreak });
const oneSpace = (code: string): GapTerms => ({
  phpcs: (found) => (isTrailingSpace(found) ? undefined : `${SNIFF}.${code}`),
});

const BETWEEN = terms('SpacingBetween');
const AFTER_OPEN = terms('SpacingAfterOpen', true);

/** PHP_CodeSniffer looks for padding only in a list on one line. */
const UNCODED = { mayBreak: true };
const BEFORE_CLOSE = terms('SpacingBeforeClose', true);
const STRAY_CLOSER = { phpcs: `${DECLARATION_SNIFFS[0]}.CloseBracketNewLine` };
const BEFORE_COMMA = terms('SpaceBeforeComma');
const AFTER_HINT = oneSpace('SpacingAfterHint');
const AFTER_REFERENCE = terms('SpacingAfterReference');
const AFTER_VARIADIC = terms('SpacingAfterVariadic');
const BEFORE_EQUALS = oneSpace('SpaceBeforeEquals');
const AFTER_EQUALS = oneSpace('SpaceAfterEquals');

const hasType = (item: Node): boolean => item.kind === 'parameter' && item.type !== null;

export default defineRule({
  name: 'parameter-spacing',
  description:
    'Spaces a list of parameters, or of the variables that a closure uses: no padding, one space after each comma ' +
    'and type and around `=`, and none after `&` or `...`.',
  language: 'php',
  options: {
    spacesAfterOpen: option.integer(0, 'After the opening parenthesis.'),
    spacesBeforeClose: option.integer(0, 'Before the closing parenthesis.'),
    spacesAroundEquals: option.integer(1, 'On each side of the `=` before a default value.'),
    paddingOnly: option.boolean(false, 'Checks only the spaces just inside the parentheses.'),
  },
  example: {
    bad: '<?php\nfunction ship( array  $items ,& $log, $days=1 )\n{\n}\n',
    good: '<?php\nfunction ship(array $items, &$log, $days = 1)\n{\n}\n',
  },
  phpcs: {
    [DECLARATION_SNIFFS[0]]: {},
    [SNIFF]: {
      options: { spacesAroundEquals: 0 },
      properties: {
        equalsSpacing: 'spacesAroundEquals',
        requiredSpacesAfterOpen: 'spacesAfterOpen',
        requiredSpacesBeforeClose: 'spacesBeforeClose',
      },
    },
  },
  create(context) {
    const { options } = context;
    const { tokens } = context.document;
    const gaps = gapChecks(context);

    function checkParameter({ type, byReference, variadic, variable, value }: NodeOf<'parameter'>): void {
      const dots: TokenIndex = variadic ? tokens.previous(variable) : variable;
      if (type) gaps.after(type.last, 1, AFTER_HINT);
      if (byReference) gaps.after(tokens.previous(dots), 0, AFTER_REFERENCE);
      if (variadic) gaps.after(dots, 0, AFTER_VARIADIC);
      if (!value) return;
      gaps.before(tokens.next(variable), options.spacesAroundEquals, BEFORE_EQUALS);
      gaps.after(tokens.next(variable), options.spacesAroundEquals, AFTER_EQUALS);
    }

    function checkComma(comma: TokenIndex, next: Node | undefined): void {
      gaps.before(comma, 0, BEFORE_COMMA);
      if (!next || tokens.line(next.first) > tokens.line(comma)) return;
      gaps.after(comma, 1, {
        phpcs: (found) => `${SNIFF}.${found === '' ? 'NoSpace' : 'Spacing'}Before${hasType(next) ? 'Hint' : 'Arg'}`,
      });
    }

    function checkList(list: NodeOf<'parameters' | 'closureUses'>): void {
      const { first, last, items } = list;
      if (items.length === 0) return tokens.nextVisible(first) === last ? gaps.after(first, 0, BETWEEN) : undefined;
      const isSplit =
        tokens.line(first) < tokens.line(last) && list.parent!.kind !== 'hook' && isSplitList(tokens, list);
      if (!isSplit) {
        const isStray = tokens.startsLine(last) && list.kind === 'parameters' && isKind(list.parent, ...SIGNATURES);
        gaps.after(first, options.spacesAfterOpen, tokens.line(first) < tokens.line(last) ? UNCODED : AFTER_OPEN);
        gaps.before(last, options.spacesBeforeClose, isStray ? STRAY_CLOSER : BEFORE_CLOSE);
      }
      if (options.paddingOnly) return;
      items.forEach((item, index) => {
        if (item.kind === 'parameter') checkParameter(item);
        else if (item.kind === 'reference') gaps.after(item.first, 0, AFTER_REFERENCE);
        const next = tokens.next(item.last);
        if (tokens.kind(next) === Token.Comma) checkComma(next, items[index + 1]);
      });
    }

    return { nodes: each(['parameters', 'closureUses'], checkList) };
  },
});
