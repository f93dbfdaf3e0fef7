import { type Context, defineRule, message, option, remove } from '../../src/rule-api.js';

const isBlank = (code: number): boolean => code === 32 || code === 9;

type Place = 'code' | 'blankLine' | 'lineComment' | 'blockComment' | 'output';

function placeOf(
  { document, source }: Pick<Context<'text'>, 'document' | 'source'>,
  start: number,
  end: number,
): Place {
  const region = document.regionAt(start);
  if (region === 'output') return region;
  // Only a block comment holds the line break too.
  if (region === 'comment')
    return end < source.text.length && document.regionAt(end) === 'comment' ? 'blockComment' : 'lineComment';
  return start === source.lineStart(source.lineAt(start)) ? 'blankLine' : 'code';
}

export default defineRule({
  name: 'trailing-whitespace',
  description:
    'Forbids spaces and tabs at the end of a line. They cannot be seen, and cause needless changes in diffs when an editor removes them. Those in strings and in output are data, and are left alone.',
  language: 'text',
  options: {
    blankLines: option.boolean(true, 'Also checks lines that hold nothing else.'),
    output: option.boolean(false, 'Also reports, without a fix, those in the markup that a PHP file prints.'),
  },
  messages: {
    trailingSpace: message<{ inOutput: boolean; place: Place }>('Remove the white space at the end of the line.'),
  },
  example: { bad: '<?php\n$total = 0;  \n', good: '<?php\n$total = 0;\n' },
  create: (context) => ({
    file() {
      const { document, source, options, report } = context;
      for (let line = 1; line <= source.lineCount; line++) {
        const end = source.lineEnd(line);
        let start = end;
        while (isBlank(source.text.charCodeAt(start - 1))) start--;
        if (start === end) continue;
        const region = document.regionAt(start);
        if (region === 'literal' || (region === 'output' && !options.output)) continue;
        if (!options.blankLines && start === source.lineStart(line) && region !== 'comment') continue;
        report({
          at: { start, end },
          id: 'trailingSpace',
          facts: { inOutput: region === 'output', place: placeOf(context, start, end) },
          fix: () => remove({ start, end }),
        });
      }
    },
  }),
});
