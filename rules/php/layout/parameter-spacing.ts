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
import { gapChecks, gapMessage } from '../../../src/analysis/layout/gaps.js';
import { isSplitList, SIGNATURES } from '../../../src/analysis/layout/signatures.js';

type ItemStart = 'modifier' | 'type' | 'variable';

function startOf(item: Node): ItemStart {
  if (item.kind !== 'parameter') return 'variable';
  return item.modifiers.length > 0 ? 'modifier' : item.type ? 'type' : 'variable';
}

export default defineRule({
  name: 'parameter-spacing',
  description:
    'Requires a list of parameters or closure variables to have no padding, one space after each comma and type and around `=`, and none after `&` or `...`. Even spacing shows which type, sign and default value belong to which name.',
  language: 'php',
  options: {
    spacesAfterOpen: option.spaces(0, 'The spaces after the opening parenthesis.'),
    spacesBeforeClose: option.spaces(0, 'The spaces before the closing parenthesis.'),
    spacesAroundEquals: option.spaces(1, 'The spaces on each side of the `=` before a default value.'),
    questionMark: option.boolean(false, 'Also forbids a space after the `?` of a type.'),
    paddingOnly: option.boolean(false, 'Checks only the spaces just inside the parentheses.'),
  },
  messages: {
    insideEmpty: gapMessage(),
    afterOpener: gapMessage<{ spansLines: boolean }>(),
    beforeCloser: gapMessage<{ spansLines: boolean }>(),
    closerOnOwnLine: gapMessage(),
    beforeComma: gapMessage(),
    afterComma: gapMessage<{ next: ItemStart }>(),
    afterQuestionMark: gapMessage(),
    afterType: gapMessage(),
    afterReference: gapMessage(),
    afterVariadic: gapMessage(),
    aroundEquals: gapMessage(),
  },
  sameFaultAs: { afterQuestionMark: ['type-spacing'] },
  example: {
    bad: '<?php\nfunction ship( array  $items ,& $log, $days=1 )\n{\n}\n',
    good: '<?php\nfunction ship(array $items, &$log, $days = 1)\n{\n}\n',
  },
  create(context) {
    const { options } = context;
    const { tokens } = context.document;
    const gaps = gapChecks(context);

    function checkParameter({ type, byReference, variadic, variable, value }: NodeOf<'parameter'>): void {
      const dots: TokenIndex = variadic ? tokens.previous(variable) : variable;
      if (options.questionMark && type?.kind === 'nullableType')
        gaps.after(type.first, 0, { id: 'afterQuestionMark', at: type.last, sameFaultAt: type.first });
      if (type) gaps.after(type.last, 1, { id: 'afterType' });
      if (byReference) gaps.after(tokens.previous(dots), 0, { id: 'afterReference' });
      if (variadic) gaps.after(dots, 0, { id: 'afterVariadic' });
      if (!value) return;
      gaps.before(tokens.next(variable), options.spacesAroundEquals, { id: 'aroundEquals' });
      gaps.after(tokens.next(variable), options.spacesAroundEquals, { id: 'aroundEquals' });
    }

    function checkComma(comma: TokenIndex, next: Node | undefined): void {
      gaps.before(comma, 0, { id: 'beforeComma' });
      if (!next || tokens.line(next.first) > tokens.line(comma)) return;
      gaps.after(comma, 1, { id: 'afterComma', facts: { next: startOf(next) } });
    }

    function checkList(list: NodeOf<'parameters' | 'closureUses'>): void {
      const { first, last, items } = list;
      if (tokens.nextVisible(first) === last) return gaps.after(first, 0, { id: 'insideEmpty' });
      const spansLines = tokens.line(first) < tokens.line(last);
      if (items.length === 0 && spansLines) return;
      const isSplit = spansLines && list.parent!.kind !== 'hook' && isSplitList(tokens, list);
      if (!isSplit) {
        const isStray = tokens.startsLine(last) && list.kind === 'parameters' && isKind(list.parent, ...SIGNATURES);
        gaps.after(first, options.spacesAfterOpen, { id: 'afterOpener', facts: { spansLines }, mayBreak: true });
        gaps.before(
          last,
          options.spacesBeforeClose,
          isStray ? { id: 'closerOnOwnLine' } : { id: 'beforeCloser', facts: { spansLines }, mayBreak: true },
        );
      }
      if (options.paddingOnly) return;
      items.forEach((item, index) => {
        if (item.kind === 'parameter') checkParameter(item);
        else if (item.kind === 'reference') gaps.after(item.first, 0, { id: 'afterReference' });
        const next = tokens.next(item.last);
        if (tokens.kind(next) === Token.Comma) checkComma(next, items[index + 1]);
      });
    }

    return { nodes: each(['parameters', 'closureUses'], checkList) };
  },
});
