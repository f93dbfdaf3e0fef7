import { type Context, defineRule, each, type NodeOf, Token, type Tokens } from '../../../src/rule-api.js';
import { LineBreaks } from '../../../src/analysis/layout/line-breaks.js';
import { gapChecks } from '../../../src/analysis/layout/gaps.js';

type Hook = NodeOf<'hook'>;

const isOneShortHook = (tokens: Tokens, [hook, ...others]: readonly Hook[]): boolean =>
  others.length === 0 && hook.body?.kind !== 'block' && tokens.line(hook.first) === tokens.line(hook.last);

function checkInline(context: Context<'php'>, hooks: readonly Hook[], closer: number): void {
  const { before } = gapChecks(context);
  for (const { first } of hooks) before(first, 1);
  before(closer, 1);
  if (hooks.length > 1 && hooks[0].name.name.toLowerCase() === 'set')
    context.report({ at: hooks[0].name, message: 'List `get` before `set`.' });
}

function checkSpread(context: Context<'php'>, hooks: readonly Hook[], closer: number): void {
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
        message: 'Start this hook on a line of its own.',
        fix: () => breaks.before(first, opener, 1),
      });
  }
  if (tokens.startsLine(closer)) return;
  report({
    at: closer,
    message: 'Put the brace that closes the hooks on a line of its own.',
    fix: () => breaks.before(closer, opener),
  });
}

function checkHook(context: Context<'php'>, { body, last }: Hook): void {
  const { tokens } = context.document;
  const { before, after } = gapChecks(context);
  if (body?.kind === 'block') return before(body.first, 1);
  if (tokens.kind(last) === Token.Semicolon) before(last, 0);
  if (!body) return;
  const arrow = tokens.previous(body.first);
  // Where there is no space at all, `operator-spacing` says so.
  if (tokens.spaceBefore(arrow) !== '') before(arrow, 1);
  if (tokens.spaceAfter(arrow) !== '') after(arrow, 1);
}

export default defineRule({
  name: 'hook-layout',
  description:
    'Opens the hooks of a property on its line, and gives each hook lines of its own. One short hook may stay on the line, and hooks without bodies must.',
  language: 'php',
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
      gapChecks(context).before(opener, 1);
      for (const hook of hooks) checkHook(context, hook);
      if (kind === 'parameter' && !mayBeInline) {
        context.report({
          at: opener,
          message: 'Declare this property outside the constructor: its hooks need more than one line.',
        });
      } else if (
        kind === 'parameter' ||
        hooks.every(({ body }) => !body) ||
        (mayBeInline && tokens.line(opener) === tokens.line(closer))
      ) {
        checkInline(context, hooks, closer);
      } else checkSpread(context, hooks, closer);
    }),
  }),
});
