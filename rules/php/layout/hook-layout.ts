import { gapChecks, gapMessage } from '../../../src/analysis/layout/gaps.js';
import { LineBreaks } from '../../../src/analysis/layout/line-breaks.js';
import { type Context, defineRule, each, type NodeOf, Token, type Tokens } from '../../../src/rule-api.js';

const messages = {
  beforeBrace: gapMessage(),
  beforeHook: gapMessage(),
  beforeSemicolon: gapMessage(),
  aroundArrow: gapMessage(),
  setBeforeGet: () => 'List `get` before `set`.',
  sharedLine: () => 'Start this hook on a line of its own.',
  closerNotAlone: () => 'Put the brace that closes the hooks on a line of its own.',
  tooLongToPromote: () => 'Declare this property outside the constructor: its hooks need more than one line.',
};

type RuleContext = Context<'php', unknown, typeof messages>;

type Hook = NodeOf<'hook'>;

const isOneShortHook = (tokens: Tokens, [hook, ...others]: readonly Hook[]): boolean =>
  others.length === 0 && hook.body?.kind !== 'block' && tokens.line(hook.first) === tokens.line(hook.last);

function checkInline(context: RuleContext, hooks: readonly Hook[], closer: number): void {
  const { before } = gapChecks(context);
  for (const { first } of hooks) before(first, 1, { id: 'beforeHook' });
  before(closer, 1, { id: 'beforeBrace' });
  if (hooks.length > 1 && hooks[0].name.name.toLowerCase() === 'set')
    context.report({ at: hooks[0].name, id: 'setBeforeGet' });
}

function checkMultiLine(context: RuleContext, hooks: readonly Hook[], closer: number): void {
  const {
    document: { tokens },
    report,
  } = context;
  const breaks = new LineBreaks(context);
  const opener = tokens.partner(closer);
  for (const { first } of hooks) {
    if (!tokens.startsLine(first))
      report({
        at: first,
        id: 'sharedLine',
        fix: () => breaks.before(first, opener, 1),
      });
  }
  if (tokens.startsLine(closer)) return;
  report({
    at: closer,
    id: 'closerNotAlone',
    fix: () => breaks.before(closer, opener),
  });
}

function checkHook(context: RuleContext, { body, last }: Hook): void {
  const { tokens } = context.document;
  const { before, after } = gapChecks(context);
  if (body?.kind === 'block') return before(body.first, 1, { id: 'beforeBrace' });
  if (tokens.kind(last) === Token.Semicolon) before(last, 0, { id: 'beforeSemicolon' });
  if (!body) return;
  const arrow = tokens.previous(body.first);
  // `operator-spacing` reports a missing space.
  if (tokens.spaceBefore(arrow) !== '') before(arrow, 1, { id: 'aroundArrow' });
  if (tokens.spaceAfter(arrow) !== '') after(arrow, 1, { id: 'aroundArrow' });
}

export default defineRule({
  name: 'hook-layout',
  description:
    'Requires the hooks of a property to open on its line, and each hook to have its own lines. Hooks then read like the methods of a class. One short hook may stay on the line of the property, and hooks without bodies must.',
  language: 'php',
  messages,
  example: {
    bad: '<?php\ninterface Priced\n{\n    public int $cents {get;set;}\n}\n',
    good: '<?php\ninterface Priced\n{\n    public int $cents { get; set; }\n}\n',
  },
  create: (context) => ({
    nodes: each(['property', 'parameter'], ({ kind, hooks }) => {
      if (!hooks?.length) return;
      const { tokens } = context.document;
      const opener = tokens.previous(hooks[0].first);
      const closer = tokens.partner(opener);
      const mayBeInline = isOneShortHook(tokens, hooks);
      gapChecks(context).before(opener, 1, { id: 'beforeBrace' });
      for (const hook of hooks) checkHook(context, hook);
      if (kind === 'parameter' && !mayBeInline) {
        context.report({
          at: opener,
          id: 'tooLongToPromote',
        });
      } else if (
        kind === 'parameter' ||
        hooks.every(({ body }) => !body) ||
        (mayBeInline && tokens.line(opener) === tokens.line(closer))
      ) {
        checkInline(context, hooks, closer);
      } else checkMultiLine(context, hooks, closer);
    }),
  }),
});
