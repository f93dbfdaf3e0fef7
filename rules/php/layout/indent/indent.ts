import { defineRule, option, plural, replace, Token } from '../../../../src/rule-api.js';
import { Alignments } from '../../../../src/analysis/indent/alignments.js';
import { type Level, passes } from '../../../../src/analysis/indent/demands.js';
import { indentWidth, tabsFor, USUAL_TAB_WIDTH } from '../../../../src/analysis/indent/indents.js';
import { LevelFinder } from '../../../../src/analysis/indent/levels.js';
import { Mover } from './moving.js';
import { Outline, Role } from '../../../../src/analysis/indent/outline.js';
import { LISTS, PSR12_LISTS, SIZED, type Sizes, survey } from '../../../../src/analysis/indent/survey.js';
import { hasTemplateOutput } from '../../../../src/analysis/islands.js';
import { SPLIT_BY } from '../../../../src/analysis/layout/call-lists.js';
import { checkIndent, type IndentFault } from './check-indent.js';

const SIZE = { type: 'integer', minimum: 1, maximum: 16 } as const;

export interface IndentFacts extends IndentFault {
  readonly actual: number;
  /** 0 where lines are indented with spaces. */
  readonly tabWidth: number;
  readonly firstToken: Token;
}

function describe({ width, actual, tabWidth }: IndentFacts): string {
  if (width === undefined) return 'This line does not line up with the one that it belongs to: indent that one first.';
  if (width === 0) return 'Remove the indent of this line.';
  if (tabWidth > 0 && width % tabWidth === 0) return `Indent this line by ${plural(width / tabWidth, 'tab')}.`;
  return `Indent this line by ${plural(width, tabWidth > 0 ? 'column' : 'space')}, not ${actual}.`;
}

export default defineRule({
  name: 'indent',
  description:
    'Requires one level of indent for each body and each split call, parameter list or condition, with closing braces under their headers. Readers take the structure of code from its indent, so a wrong one misleads them. Other continued lines may be deeper, and a fix never changes strings or output.',
  language: 'php',
  options: {
    unit: option.choice(['spaces', 'tabs'], 'spaces', 'What fixes indent with. `indent-character` checks it.'),
    size: option.indentSize(4, 'The columns of one level.'),
    caseIndent: option.boolean(true, 'A `case` is one level deeper than its `switch`.'),
    comments: option.boolean(false, 'Also checks lines that start with a comment.'),
    commentText: option.boolean(false, 'With `comments`, also checks the later lines of a `/* */` comment.'),
    bareBodies: option.boolean(true, 'A body without braces is one level deeper too.'),
    exact: option.boolean(false, 'Allows no line to be deeper than its level, except in brackets or a chain of calls.'),
    followFirstTag: option.boolean(
      false,
      "Code lines up with the file's first tag even where stray spaces precede it.",
    ),
    followDrift: option.boolean(
      false,
      'In a template, measures code from the block or list above it, even where that is misplaced.',
    ),
    allowIndentedTopLevel: option.boolean(false, 'A statement outside all bodies may be indented by one level.'),
    allowBreakUnderCase: option.boolean(
      false,
      'The `break` or other jump that ends a case may have the indent of its `case`.',
    ),
    allowCloserUnderKeyword: option.boolean(
      false,
      'A bracket that opens in the header of a control structure may close under its keyword.',
    ),
    lists: option.choices(LISTS, PSR12_LISTS, 'The lists and expressions whose lines are checked when they are split.'),
    splitBy: SPLIT_BY,
    sizes: option.shaped<Sizes>(
      {
        type: 'object',
        properties: Object.fromEntries(SIZED.map((name) => [name, SIZE])),
        additionalProperties: false,
      },
      {},
      'Other sizes for `arguments`, `parameters`, `conditions`, `interfaces`, the `terminators` of cases, or the lists of `anonymousClasses`.',
      { noOpinion: {} },
    ),
  },
  messages: { wrongIndent: describe },
  example: {
    bad: '<?php\nif ($paid) {\n  // The same day.\n  ship(\n    $order\n  );\n  }\n',
    good: '<?php\nif ($paid) {\n    // The same day.\n    ship(\n        $order\n    );\n}\n',
  },
  create(context) {
    const { document, source, options, report } = context;
    const { tokens } = document;
    const { size, unit, comments, bareBodies, exact, followFirstTag, allowIndentedTopLevel } = options;
    const tabWidth = context.tabWidth || (unit === 'tabs' ? size : USUAL_TAB_WIDTH);
    const checked = [...options.lists, 'terminators'] as const;
    const sizes: Sizes = {
      ...Object.fromEntries(checked.map((name) => [name, options.sizes[name] ?? size])),
      anonymousClasses: options.sizes.anonymousClasses,
    };
    const outline = new Outline(tokens);
    const alignments = new Alignments(tokens, {
      tabWidth,
      wholeTabs: unit === 'tabs' && size % tabWidth === 0,
      allowCloserUnderKeyword: options.allowCloserUnderKeyword,
    });

    const spell = (width: number): string => (unit === 'tabs' ? tabsFor(width, tabWidth) : ' '.repeat(width));

    function reportLine({ token }: Level, actual: number, fault: IndentFault, mover: Mover): void {
      const { width } = fault;
      const firstToken = tokens.kind(token);
      const line = tokens.line(token);
      const end = actual > 0 ? tokens.start(token) : Math.min(tokens.end(token), source.lineEnd(line));
      const isOutput = firstToken === Token.OpenTag || firstToken === Token.EchoTag;
      report({
        at: { start: source.lineStart(line), end },
        id: 'wrongIndent',
        facts: { ...fault, actual, firstToken, tabWidth: unit === 'tabs' ? tabWidth : 0 },
        fix: isOutput || width === undefined ? undefined : () => mover.move(token, width),
      });
    }

    function checkCommentText(level: Level): void {
      const { token } = level;
      for (let line = tokens.line(token) + 1; line <= tokens.endLine(token); line++) {
        const actual = indentWidth(source, line, tabWidth);
        if (passes(actual, level) || source.isBlank(line)) continue;
        const indent = { start: source.lineStart(line), end: source.indentEnd(line) };
        const width = level.width + Number(source.text[indent.end] === '*');
        report({
          at: { start: indent.start, end: Math.max(indent.end, indent.start + 1) },
          id: 'wrongIndent',
          facts: {
            failedLevel: exact ? 'exact' : 'least',
            misaligned: [],
            width,
            actual,
            firstToken: Token.BlockComment,
            tabWidth: unit === 'tabs' ? tabWidth : 0,
          },
          fix: () => replace(indent, spell(width)),
        });
      }
    }

    return {
      nodes: survey(tokens, outline, alignments, sizes, options.splitBy),
      file() {
        const caseOffset = options.caseIndent ? size : 0;
        const isTemplate = hasTemplateOutput(document);
        const finder = new LevelFinder(tokens, outline, {
          size,
          tabWidth,
          caseOffset,
          comments,
          bareBodies,
          exact,
          followFirstTag,
          allowIndentedTopLevel,
          followDrift: options.followDrift ? (isTemplate ? 'only' : 'closely') : 'roughly',
        });
        const levels = finder.find();
        const strictness = { placesStatements: exact || !isTemplate, exact };
        const mover = new Mover(document, outline, levels, tabWidth, spell);
        for (let line = 1; line < levels.length; line++) {
          const level = levels[line];
          if (!level) continue;
          const actual = indentWidth(source, line, tabWidth);
          const isBreakUnderCase = outline.roles[level.token] & Role.Terminates && actual === level.proper - size;
          if (isBreakUnderCase && options.allowBreakUnderCase) continue;
          const fault = checkIndent(actual, level, alignments.of(line), strictness);
          if (fault) reportLine(level, actual, fault, mover);
        }
        if (options.commentText) for (const level of finder.blockComments.values()) checkCommentText(level);
      },
    };
  },
});
