import { defineRule, type Edit, message, type NodeOf, option, replace } from '../../../src/rule-api.js';
import { escapesOnly } from '../../../src/analysis/string-literals.js';

export default defineRule({
  name: 'prefer-nowdoc',
  description:
    'Requires a nowdoc in place of a heredoc that holds no variable and no escape. The reader then knows at once that the text is used as written.',
  language: 'php',
  options: {
    byBackslashes: option.boolean(
      false,
      'Goes by the backslashes alone: reports a heredoc unless one of them escapes something other than `$` or a backslash.',
    ),
    escapedSigns: option.boolean(false, 'Also reports a heredoc whose only escapes are `\\$` and `\\\\`.'),
  },
  messages: {
    plainHeredoc: message<{ hasBareDollar: boolean }>('Make this a nowdoc, since it holds no variable and no escape.'),
  },
  example: { bad: '<?php\necho <<<TEXT\nPaid\nTEXT;\n', good: "<?php\necho <<<'TEXT'\nPaid\nTEXT;\n" },
  create({ document, source, options, report }) {
    const { tokens } = document;
    const escape = options.escapedSigns ? /\\[nrtvef0-7xu]/ : /\\[nrtvef\\$0-7xu]/;
    const isPlain = (text: string): boolean => (options.byBackslashes ? escapesOnly(text, '$') : !escape.test(text));
    const unescape = (part: NodeOf<'stringText' | 'interpolation'>): Edit[] =>
      [...document.text(part).matchAll(/\\([\\$])/g)].map(({ 1: sign, index }) => {
        const start = tokens.start(part.first) + index;
        return replace({ start, end: start + 2 }, sign);
      });
    return {
      nodes: {
        interpolated({ form, parts, first }) {
          if (form !== 'heredoc' || parts.some((part) => part.kind !== 'stringText' || !isPlain(document.text(part))))
            return;
          const at = { start: tokens.start(first), end: source.lineEnd(tokens.line(first)) };
          const opening = source.text.slice(at.start, at.end).replace(/<<<[ \t]*"?([^"]+)"?/, "<<<'$1'");
          const hasBareDollar = parts.some((part) => document.text(part).replace(/\\./g, '').includes('$'));
          report({
            at,
            id: 'plainHeredoc',
            facts: { hasBareDollar },
            fix: () => [replace(at, opening), ...parts.flatMap(unescape)],
          });
        },
      },
    };
  },
});
