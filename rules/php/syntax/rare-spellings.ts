import {
  defineRule,
  type Edit,
  message,
  type NodeOf,
  option,
  type PhpVisitor,
  remove,
  replace,
  Token,
  type TokenIndex,
} from '../../../src/rule-api.js';

const reports = (what: string): ReturnType<typeof option.boolean> => option.boolean(true, `Reports ${what}.`);

export default defineRule({
  name: 'rare-spellings',
  description:
    'Forbids the rarer of two spellings that PHP has for the same thing, such as `<>` for `!=`. Readers know the usual one, and PHP has removed or deprecated several of the others.',
  language: 'php',
  options: {
    angleBrackets: reports('`<>`'),
    backticks: reports('a shell command in backticks, unless it holds quotes'),
    binaryPrefix: reports('the `b` before a string'),
    braceOffset: reports('`$text{0}`'),
    die: reports('`die`'),
    doubleNegation: reports('`!!`'),
    nullsafeThis: reports('`$this?->`'),
    unsetCast: reports('the assignment of a variable that is cast with `(unset)`'),
  },
  messages: {
    angleBrackets: () => 'Write `!=`, not `<>`.',
    backticks: () => 'Call `shell_exec()` in place of backticks.',
    binaryPrefix: message<{ opening: string }>('Remove the `b` before this string: it has no effect.'),
    braceOffset: () => 'Put the index in square brackets, not in braces.',
    die: () => 'Write `exit`, not `die`.',
    doubleNegation: () => 'Write `(bool)`, not `!!`.',
    nullsafeThis: () => 'Write `->`, not `?->`: `$this` is never null.',
    unsetCast: () => 'Assign `null` in place of a cast with `(unset)`.',
  },
  example: { bad: '<?php\nif ($total <> 0) {\n    die(1);\n}\n', good: '<?php\nif ($total != 0) {\n    exit(1);\n}\n' },
  create({ document: { tokens }, source: { text }, options, report }) {
    const write = (token: TokenIndex, spelling: string): Edit => replace(tokens.span(token), spelling);
    const initial = (token: TokenIndex): string => text[tokens.start(token)].toLowerCase();

    function checkPrefix({ first }: NodeOf<'string' | 'interpolated'>): void {
      if (!options.binaryPrefix || initial(first) !== 'b') return;
      const at = { start: tokens.start(first), end: tokens.start(first) + 1 };
      report({ at, id: 'binaryPrefix', facts: { opening: tokens.text(first) }, fix: () => remove(at) });
    }

    const nodes: PhpVisitor['nodes'] = {
      string: checkPrefix,
      interpolated(node) {
        const { form, first, last, parts } = node;
        if (form !== 'shell') return checkPrefix(node);
        if (!options.backticks) return;
        if (parts.some((part) => part.kind === 'stringText' && /["'`]/.test(tokens.text(part.first)))) return;
        report({ at: first, id: 'backticks', fix: () => [write(first, 'shell_exec("'), write(last, '")')] });
      },
      offset({ opener, last }) {
        if (options.braceOffset && tokens.kind(opener) === Token.OpenBrace)
          report({ at: opener, id: 'braceOffset', fix: () => [write(opener, '['), write(last, ']')] });
      },
      exit({ first }) {
        if (options.die && initial(first) === 'd') report({ at: first, id: 'die', fix: () => write(first, 'exit') });
      },
      unary({ first, operand }) {
        if (!options.doubleNegation || tokens.kind(first) !== Token.Not || tokens.kind(operand.first) !== Token.Not)
          return;
        // Of a longer run, the last pair goes first.
        if (tokens.kind(tokens.next(operand.first)) === Token.Not) return;
        const at = tokens.span(first, operand.first);
        report({ at, id: 'doubleNegation', fix: () => replace(at, '(bool)') });
      },
      cast({ type, first, last, operand }) {
        if (!options.unsetCast || type !== 'unset' || operand.kind !== 'variable') return;
        if (tokens.kind(tokens.previous(first)) === Token.Assign && tokens.kind(tokens.next(last)) === Token.Semicolon)
          report({ at: first, id: 'unsetCast' });
      },
    };
    return {
      inStrings: true,
      nodes,
      tokens: {
        [Token.NotEqual](at) {
          if (options.angleBrackets && initial(at) === '<')
            report({ at, id: 'angleBrackets', fix: () => write(at, '!=') });
        },
        [Token.NullsafeArrow](at) {
          if (options.nullsafeThis && tokens.text(tokens.previous(at)) === '$this')
            report({ at, id: 'nullsafeThis', fix: () => write(at, '->') });
        },
      },
    };
  },
});
