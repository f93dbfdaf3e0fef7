import {
  defineRule,
  each,
  type Edit,
  insert,
  type NodeOf,
  option,
  quote,
  replace,
  type Statement,
  Token,
  type TokenIndex,
} from '../../../src/rule-api.js';
import { hasTemplateOutput, isSingleIsland } from '../../../src/analysis/islands.js';
import { LineBreaks, withTrailingComments } from '../../../src/analysis/layout/line-breaks.js';

const STRUCTURES = ['if', 'else', 'while', 'do', 'for', 'foreach', 'switch'] as const;
type Structure = NodeOf<(typeof STRUCTURES)[number]>;

export default defineRule({
  name: 'braces-required',
  description:
    'Requires braces around the body of each control structure. Without them, a line that is added to the body ends up outside it.',
  language: 'php',
  options: {
    colonForm: option.choice(
      ['anywhere', 'templates', 'nowhere'],
      'templates',
      'Where `if (...):` and `endif;` may replace braces.',
      { noOpinion: 'anywhere', styles: ['templates'] },
    ),
    emptyLoops: option.boolean(true, 'A loop with no body needs braces too, in place of its `;`.'),
    inline: option.boolean(false, 'A fix only adds the braces, with a space inside, and starts no new line.'),
    advisory: option.boolean(false, 'A body without braces is never more than a warning.'),
  },
  messages: {
    colonForm: ({ keyword, allowsTemplates }: { keyword: string; allowsTemplates: boolean; isSingleIsland: boolean }) =>
      `Use braces for this ${quote(keyword)}${allowsTemplates ? ', and keep the colon form for templates' : ''}.`,
    missingBraces: ({ keyword }: { keyword: string; isSemicolon: boolean; isEmpty: boolean; isElseIf: boolean }) =>
      `Put the body of this ${quote(keyword)} in braces.`,
  },
  example: {
    bad: '<?php\nif ($paid) ship();\n',
    good: '<?php\nif ($paid) {\n    ship();\n}\n',
  },
  create(context) {
    const { document, options, report } = context;
    const { tokens } = document;
    const breaks = new LineBreaks(context);

    function enclose(keyword: TokenIndex, body: Statement): Edit[] | undefined {
      const header = tokens.previous(body.first);
      const closer = `${breaks.newLine(keyword)}}`;
      if (tokens.kind(body.first) === Token.CloseTag) return undefined;
      if (body.kind === 'emptyStatement') {
        // Before a block the `;` is a typo, which braces would only hide.
        if (tokens.kind(tokens.next(body.last)) === Token.OpenBrace) return undefined;
        const span = { start: tokens.end(header), end: tokens.end(body.last) };
        return tokens.hasCommentBetween(header, body.first) ? undefined : [replace(span, ` {${closer}`)];
      }
      if (options.inline) {
        const endsInTag = tokens.kind(body.last) === Token.CloseTag;
        const end = tokens.end(endsInTag ? tokens.previous(body.last) : body.last);
        return [insert(tokens.end(header), ' {'), insert(end, endsInTag ? '; }' : ' }')];
      }
      const opening =
        tokens.line(body.first) > tokens.line(header)
          ? [insert(tokens.end(header), ' {')]
          : [
              replace(tokens.gapAfter(header), ` {${breaks.newLine(keyword, 1)}`),
              ...breaks.follow(body.first, body.last, keyword, 1),
            ];
      if (tokens.kind(body.last) === Token.CloseTag) {
        return [...opening, insert(tokens.end(tokens.previous(body.last)), `;${closer}`)];
      }
      const endsLine = tokens.line(tokens.next(body.last)) > tokens.line(body.last);
      return [...opening, insert(tokens.end(endsLine ? withTrailingComments(tokens, body.last) : body.last), closer)];
    }

    function replaceColons(node: Structure): Edit[] {
      const edits: Edit[] = [];
      for (let branch: Structure | null = node; branch; branch = branch.kind === 'if' ? branch.alternate : null) {
        const { first, closer } = branch.body as NodeOf<'block'>;
        const padding = options.inline && tokens.kind(first + 1) !== Token.Whitespace ? ' ' : '';
        edits.push(replace(tokens.span(first), (tokens.kind(first - 1) === Token.Whitespace ? '{' : ' {') + padding));
        if (branch.kind === 'if' && branch.alternate) edits.push(insert(tokens.start(closer), '} '));
        else
          edits.push(
            replace(tokens.span(closer, tokens.kind(node.last) === Token.Semicolon ? node.last : closer), '}'),
          );
      }
      return edits;
    }

    function checkColonForm(node: Structure): void {
      const isBranch = node.kind === 'else' || tokens.kind(node.first) === Token.ElseIf;
      if (options.colonForm === 'anywhere' || isBranch) return;
      const allowsTemplates = options.colonForm === 'templates';
      if (allowsTemplates && hasTemplateOutput(document)) return;
      report({
        at: node.first,
        id: 'colonForm',
        facts: { keyword: tokens.text(node.first), allowsTemplates, isSingleIsland: isSingleIsland(document) },
        fix: () => replaceColons(node),
      });
    }

    function check(node: Structure): void {
      const { body, first } = node;
      if (body.kind === 'block') return body.braced ? undefined : checkColonForm(node);
      const isElseIf = node.kind === 'else' && body.kind === 'if';
      const isEmpty = body.kind === 'emptyStatement' || tokens.kind(body.first) === Token.CloseTag;
      if (isElseIf && !tokens.hasCommentBetween(first, body.first)) return;
      const isSemicolon = tokens.kind(body.first) === Token.Semicolon;
      const isEmptyLoop = isSemicolon && (node.kind === 'while' || node.kind === 'for');
      if (isEmptyLoop && !options.emptyLoops) return;
      report({
        at: first,
        id: 'missingBraces',
        facts: { keyword: tokens.text(first), isSemicolon, isEmpty, isElseIf },
        advisory: options.advisory,
        fix: () => enclose(first, body),
      });
    }

    return { nodes: each(STRUCTURES, (node) => check(node)) };
  },
});
