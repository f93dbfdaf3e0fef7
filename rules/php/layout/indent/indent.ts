import { defineRule, option, plural, type SniffMapping, Token } from '../../../../src/rule-api.js';
import { ALLMAN, ANONYMOUS_CLASS } from '../../../../src/analysis/layout/brace-codes.js';
import { SWITCH_SNIFF } from '../../../../src/analysis/switch-cases.js';
import { PSR12_SPACING } from '../../../../src/analysis/layout/conditions.js';
import { CALL_SNIFF } from '../../../../src/analysis/layout/call-lists.js';
import { isOn } from '../../../standards/properties.js';
import { Alignments } from '../../../../src/analysis/indent/alignments.js';
import { indentWidth, tabsFor, USUAL_TAB_WIDTH } from '../../../../src/analysis/indent/indents.js';
import { type Level, LevelFinder } from '../../../../src/analysis/indent/levels.js';
import { Mover } from './moving.js';
import { Outline, Role } from '../../../../src/analysis/indent/outline.js';
import { LISTS, PSR12_LISTS, type Sizes, survey } from '../../../../src/analysis/indent/survey.js';
import { isTemplate } from '../../../../src/analysis/indent/templates.js';
import { judge, SCOPE_INDENT, type Verdict } from './verdict.js';

/** Each sniff has an `indent` of its own, which stays 4 until a ruleset sets it. */
const PHPCS_SIZES: Sizes = { arguments: 4, parameters: 4, conditions: 4, interfaces: 4, terminators: 4 };
const SIZE = { type: 'integer', minimum: 1, maximum: 16 } as const;

const sizeOf = (name: keyof Sizes): SniffMapping<{ sizes: Sizes }> => ({
  properties: {
    indent: (value, { sizes }) => ({ sizes: { ...sizes, [name]: Number(value) } }),
  },
});

export default defineRule({
  name: 'indent',
  description:
    'Indents each body by one level, sets closing braces under their headers, and indents the lines of a split call, ' +
    'parameter list or condition. Other continued lines may stand deeper. A fix moves the comments and continued ' +
    'lines of a statement with it, and never touches strings or output.',
  language: 'php',
  options: {
    unit: option.choice(['spaces', 'tabs'], 'spaces', 'What fixes indent with. `indent-character` checks it.'),
    size: option.shaped(SIZE, 4, 'The columns of one level.'),
    caseIndent: option.boolean(true, 'A `case` stands one level deeper than its `switch`.'),
    comments: option.boolean(false, 'Also checks lines that start with a comment.'),
    bareBodies: option.boolean(true, 'A body without braces stands one level deeper too.'),
    exact: option.boolean(
      false,
      'Allows no line to stand deeper than its level, except in brackets or a chain of calls.',
    ),
    followFirstTag: option.boolean(
      false,
      "Code lines up with the file's first tag even where stray spaces precede it.",
    ),
    allowIndentedTopLevel: option.boolean(false, 'A statement outside all bodies may stand one level in.'),
    allowBreakUnderCase: option.boolean(false, 'The `break` or other jump that ends a case may stand level with it.'),
    allowCloserUnderKeyword: option.boolean(
      false,
      'A bracket that opens in the header of a control structure may close under its keyword.',
    ),
    lists: option.choices(LISTS, PSR12_LISTS, 'The lists and expressions whose lines are checked when they are split.'),
    sizes: option.shaped<Sizes>(
      {
        type: 'object',
        properties: Object.fromEntries(Object.keys(PHPCS_SIZES).map((name) => [name, SIZE])),
        additionalProperties: false,
      },
      {},
      'Other sizes for `arguments`, `parameters`, `conditions`, `interfaces` or the `terminators` of cases.',
    ),
  },
  example: {
    bad: '<?php\nif ($paid) {\n  // The same day.\n  ship(\n    $order\n  );\n  }\n',
    good: '<?php\nif ($paid) {\n    // The same day.\n    ship(\n        $order\n    );\n}\n',
  },
  phpcs: {
    [SCOPE_INDENT]: {
      options: { comments: true, bareBodies: false, followFirstTag: true },
      properties: {
        indent: (value, { sizes }) => ({ size: Number(value), sizes: { ...PHPCS_SIZES, ...sizes } }),
        exact: 'exact',
        tabIndent: (value) => ({ unit: isOn(value) ? ('tabs' as const) : ('spaces' as const) }),
        ignoreIndentationTokens: (value) => ({ comments: !String(value).includes('T_COMMENT') }),
      },
    },
    'Squiz.WhiteSpace.ScopeClosingBrace': {},
    [CALL_SNIFF]: sizeOf('arguments'),
    'Squiz.Functions.MultiLineFunctionDeclaration': sizeOf('parameters'),
    'PEAR.Functions.FunctionDeclaration': sizeOf('parameters'),
    [PSR12_SPACING]: sizeOf('conditions'),
    [SWITCH_SNIFF]: sizeOf('terminators'),
    'PSR2.Classes.ClassDeclaration': sizeOf('interfaces'),
    'PEAR.Classes.ClassDeclaration': {},
    [ANONYMOUS_CLASS]: sizeOf('interfaces'),
    [ALLMAN]: {},
  },
  create(context) {
    const { document, source, options, report } = context;
    const { tokens } = document;
    const { size, unit, comments, bareBodies, exact, followFirstTag, allowIndentedTopLevel } = options;
    const tabWidth = context.tabWidth || (unit === 'tabs' ? size : USUAL_TAB_WIDTH);
    const checked = [...options.lists, 'terminators'] as const;
    const sizes: Sizes = Object.fromEntries(checked.map((name) => [name, options.sizes[name] ?? size]));
    const outline = new Outline(tokens);
    const alignments = new Alignments(tokens, {
      tabWidth,
      wholeTabs: unit === 'tabs' && size % tabWidth === 0,
      allowCloserUnderKeyword: options.allowCloserUnderKeyword,
    });

    const spell = (width: number): string => (unit === 'tabs' ? tabsFor(width, tabWidth) : ' '.repeat(width));

    function describe(width: number | undefined, actual: number): string {
      if (width === undefined)
        return 'This line does not line up with the one that it belongs to: indent that one first.';
      if (width === 0) return 'Remove the indent of this line.';
      if (unit === 'tabs' && width % tabWidth === 0) return `Indent this line by ${plural(width / tabWidth, 'tab')}.`;
      return `Indent this line by ${plural(width, unit === 'tabs' ? 'column' : 'space')}, not ${actual}.`;
    }

    function reportLine({ token }: Level, actual: number, { phpcs, width }: Verdict, mover: Mover): void {
      const line = tokens.line(token);
      const end = actual > 0 ? tokens.start(token) : Math.min(tokens.end(token), source.lineEnd(line));
      const isOutput = tokens.kind(token) === Token.OpenTag || tokens.kind(token) === Token.EchoTag;
      report({
        at: { start: source.lineStart(line), end },
        message: describe(width, actual),
        phpcs,
        fix: isOutput || width === undefined ? undefined : () => mover.move(token, width),
      });
    }

    return {
      nodes: survey(tokens, outline, alignments, sizes),
      file() {
        const caseOffset = options.caseIndent ? size : 0;
        const levels = new LevelFinder(tokens, outline, {
          size,
          tabWidth,
          caseOffset,
          comments,
          bareBodies,
          exact,
          followFirstTag,
          allowIndentedTopLevel,
        }).find();
        const strictness = { placesStatements: exact || !isTemplate(document), exact };
        const mover = new Mover(document, outline, levels, tabWidth, spell);
        for (let line = 1; line < levels.length; line++) {
          const level = levels[line];
          if (!level) continue;
          const actual = indentWidth(source, line, tabWidth);
          const isBreakUnderCase = outline.roles[level.token] & Role.Terminates && actual === level.proper - size;
          if (isBreakUnderCase && options.allowBreakUnderCase) continue;
          const verdict = judge(actual, level, alignments.of(line), strictness);
          if (verdict) reportLine(level, actual, verdict, mover);
        }
      },
    };
  },
});
