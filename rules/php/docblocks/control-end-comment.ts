import { isLabel, mayBeLabel, setLabel } from '../../../src/analysis/comments/end-labels.js';
import {
  defineRule,
  each,
  type Edit,
  isKind,
  type Node,
  type NodeOf,
  option,
  quote,
  Token,
  type TokenIndex,
} from '../../../src/rule-api.js';

interface Facts {
  readonly label: string;
}

/** The last branch in braces, of those that follow each other from the first on. */
function lastBracedBranch(first: NodeOf<'if'>): Node | undefined {
  let last: Node | undefined;
  for (let branch: Node | null = first; isKind(branch, 'if', 'else');) {
    const { body }: { body: Node } = branch;
    if (branch.kind === 'else' && body.kind === 'if') branch = body;
    else if (body.kind !== 'block' || !body.braced) break;
    else [last, branch] = [body, branch.kind === 'if' ? branch.alternate : null];
  }
  return last;
}

export default defineRule({
  name: 'control-end-comment',
  description:
    'Requires a comment such as `//end if` right after the closing brace of a long control structure. A reader then sees what ends there without scrolling up. A shorter structure needs none, but a comment beside its brace must be that one.',
  language: 'php',
  fixMayChange: ['comments'],
  options: {
    minLines: option.integer(20, 'How many lines below its opening brace a long structure ends.'),
    format: option.string('//end %s', 'The comment, with `%s` for the keyword.'),
  },
  messages: {
    missing: ({ label }: Facts) => `Put ${quote(label)} right after the closing brace.`,
    detached: () => 'Remove the space between the closing brace and its comment.',
    wrong: ({ label }: Facts) => `Write the comment after the closing brace as ${quote(label)}.`,
  },
  example: {
    options: { minLines: 2 },
    bad: '<?php\nif ($paid) {\n    ship();\n}\n',
    good: '<?php\nif ($paid) {\n    ship();\n}//end if\n',
  },
  create({ document: { tokens }, options, report }) {
    function check({ kind }: Node, opener: TokenIndex, closer: TokenIndex): void {
      if (tokens.kind(opener) !== Token.OpenBrace) return;
      const label = options.format.replace('%s', kind);
      const next = tokens.kind(tokens.nextVisible(closer));
      const last =
        kind === 'match' && (next === Token.Semicolon || next === Token.Comma) ? tokens.next(closer) : closer;
      const comment = tokens.nextVisible(last);
      const fix = (): Edit | undefined => setLabel(tokens, last, label);
      if (tokens.endsLine(last) || !mayBeLabel(tokens, comment)) {
        if (tokens.line(closer) - tokens.line(opener) >= options.minLines)
          report({ at: last, id: 'missing', facts: { label }, fix });
        return;
      }
      if (comment > last + 1) report({ at: last, id: 'detached', fix });
      if (!isLabel(tokens, comment, label)) report({ at: last, id: 'wrong', facts: { label }, fix });
    }

    return {
      nodes: {
        ...each(['for', 'foreach', 'while', 'switch', 'try'], (node) => {
          if (node.body.kind === 'block') check(node, node.body.first, node.last);
        }),
        if(node) {
          const { parent } = node;
          if (parent?.kind === 'else' || (parent?.kind === 'if' && parent.alternate === node)) return;
          const last = lastBracedBranch(node);
          if (last) check(node, node.body.first, last.last);
        },
        case(node) {
          const [first] = node.statements;
          if (first?.kind === 'block' && node.test) check(node, first.first, first.last);
        },
        match: (node) => check(node, tokens.partner(node.last), node.last),
      },
    };
  },
});
