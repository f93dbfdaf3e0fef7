import { hasBracesInHeader } from '../../../src/analysis/layout/bodies.js';
import { blankLinesAfter, setBlankLines } from '../../../src/analysis/layout/line-gaps.js';
import {
  defineRule,
  type Edit,
  isComment,
  type Member,
  type NodeOf,
  option,
  type Option,
  Token,
  type TokenIndex,
} from '../../../src/rule-api.js';

type Spacing = 'one' | 'none' | 'documented' | 'any';

const spacing = (initial: Spacing, members: string): Option<Spacing> =>
  option.choice(['one', 'none', 'documented', 'any'], initial, `The blank lines above ${members}.`, {
    noOpinion: 'any',
  });

export default defineRule({
  name: 'member-separation',
  description:
    'Requires one blank line or none between the members of a class, by their kind, and none at the edges of its body. Even gaps show where each member starts. A member with a comment or an attribute always gets a blank line above that. `none` holds only between members of one kind; `documented` holds after any member. An anonymous class with braces among its arguments is left alone.',
  language: 'php',
  options: {
    constants: spacing('one', 'a constant'),
    properties: spacing('one', 'a property'),
    methods: spacing('one', 'a method'),
    traits: spacing('none', 'the `use` of a trait'),
    cases: spacing('none', 'the case of an enum'),
  },
  messages: {
    missing: () => 'Put a blank line above this.',
    sharedLine: () => 'Start this on a new line.',
    tooMany: ({ wanted }: { wanted: number }) =>
      wanted === 0 ? 'Leave no blank line here.' : 'Leave only one blank line here.',
  },
  sameFaultAs: { tooMany: ['needless-blank-lines'] },
  example: {
    bad: '<?php\nclass Cart\n{\n    private $items;\n    private $owner;\n\n}\n',
    good: '<?php\nclass Cart\n{\n    private $items;\n\n    private $owner;\n}\n',
  },
  create({ document: { tokens }, source, options, report }) {
    const spacings: Record<Member['kind'], Spacing> = {
      classConstants: options.constants,
      properties: options.properties,
      method: options.methods,
      traitUse: options.traits,
      enumCase: options.cases,
    };

    function expectAbove(token: TokenIndex, wanted: number): void {
      const above = tokens.previousVisible(token);
      const found = blankLinesAfter(tokens, above);
      if (found === wanted) return;
      const fix = (): Edit => setBlankLines(tokens, above, wanted);
      const line = tokens.line(token);
      if (found > wanted) {
        const at = { start: source.lineStart(line - found), end: source.lineStart(line) };
        return report({ at, id: 'tooMany', facts: { wanted }, fix });
      }
      const at = { start: tokens.start(token), end: Math.min(tokens.end(token), source.lineEnd(line)) };
      report({ at, id: wanted === 0 ? 'sharedLine' : 'missing', fix });
    }

    /** After its attributes. */
    function startOf(member: Member): TokenIndex {
      const attribute = 'attributes' in member ? member.attributes.at(-1) : undefined;
      return attribute ? tokens.next(attribute.last) : member.first;
    }

    /** With the plain comments on its last line. */
    function endOf({ last }: Member): TokenIndex {
      let end = last;
      while (isPlainComment(tokens.nextVisible(end)) && !tokens.endsLine(end)) end = tokens.nextVisible(end);
      return end;
    }

    const isPlainComment = (token: TokenIndex): boolean =>
      isComment(tokens.kind(token)) && tokens.kind(token) !== Token.DocComment;
    const isMetadata = (token: TokenIndex): boolean =>
      tokens.kind(token) === Token.DocComment || tokens.kind(token) === Token.CloseBracket;

    /** The first of the comments and attributes that stand above the token with no blank line. */
    function topOf(token: TokenIndex, limit: TokenIndex): TokenIndex {
      for (let top = token; ;) {
        const above = tokens.previousVisible(top);
        if (above <= limit || (top !== token && blankLinesAfter(tokens, above) > 0)) return top;
        top = tokens.kind(above) === Token.CloseBracket ? tokens.partner(above) : above;
      }
    }

    function blankLinesBetween(previous: Member, member: Member): number {
      const wanted = spacings[member.kind];
      if (wanted !== 'none') return wanted === 'one' ? 1 : 0;
      return previous.kind !== member.kind || isMetadata(tokens.previousVisible(startOf(previous))) ? 1 : 0;
    }

    function checkMember(member: Member, previous: Member | undefined, opener: TokenIndex): void {
      const start = startOf(member);
      const limit = previous ? endOf(previous) : opener;
      const above = tokens.previousVisible(start);
      if (above === limit) return expectAbove(start, previous ? blankLinesBetween(previous, member) : 0);
      const isPlain = isPlainComment(above);
      if (isPlain && blankLinesAfter(tokens, above) > 0) return expectAbove(start, 1);
      if (isPlain && !tokens.startsLine(above) && !tokens.endsLine(above)) return;
      expectAbove(start, 0);
      const top = topOf(start, limit);
      if (tokens.previousVisible(top) !== opener) expectAbove(top, 1);
      else if (!isPlain || tokens.startsLine(opener)) expectAbove(top, 0);
    }

    function check(node: NodeOf<'class'>): void {
      if (hasBracesInHeader(tokens, node)) return;
      const { members, last } = node;
      members.forEach((member, index) => {
        if (spacings[member.kind] === 'any') return;
        checkMember(member, members[index - 1], tokens.partner(last));
        if (index === members.length - 1 && tokens.nextVisible(endOf(member)) === last) expectAbove(last, 0);
      });
    }

    return { nodes: { class: check } };
  },
});
