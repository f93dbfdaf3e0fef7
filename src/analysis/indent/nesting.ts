// What is known at each point while the levels of a file are worked out.

export interface Measures {
  readonly size: number;
  readonly tabWidth: number;
  /** How much deeper than its `switch` a `case` is indented. */
  readonly caseOffset: number;
  /** Whether a line that starts with a comment has a level. */
  readonly comments: boolean;
  /** Whether a body without braces is a level. */
  readonly bareBodies: boolean;
  /** Whether a continued line outside brackets has one right place too, unless it starts with `->`. */
  readonly exact: boolean;
  /** Whether code lines up with the file's first tag where that is between two levels. */
  readonly followFirstTag: boolean;
  /** Whether a statement outside all bodies may be indented by one level. */
  readonly allowIndentedTopLevel: boolean;
  /**
   * What code below a misplaced block or list is measured from. With `roughly`: its nesting, or a misplaced array or
   * `endif`. With `closely`: its nesting, or any such block or list. With `only`: that block or list alone.
   */
  readonly followDrift: 'roughly' | 'closely' | 'only';
}

export interface Position {
  /** The level of a statement here. */
  current: number;
  /** How much less PHP_CodeSniffer accepts: in a bare block, and after the `break` of a case. */
  slack: number;
  /** How far from `current` the code may go on, below a misplaced block or list. */
  drift: number;
}

export interface Scope {
  /** Where its closer belongs. */
  readonly base: number;
  /** Where PHP_CodeSniffer wants its closer: under the line of its header, which may start with other code. */
  readonly header: number;
  /** Where its statements belong. */
  inner: number;
  /** What holds again after it. */
  readonly outer: Position;
  /** How far the line of its header has to move. */
  readonly shift: number;
  /** The same, if its keyword starts that line. */
  readonly keywordShift: number;
  /** Where its latest statement starts; 0 before the first. */
  statementLine: number;
  /** It is a body inside an expression, such as that of a closure. */
  readonly floats: boolean;
  readonly openerLine: number;
}
