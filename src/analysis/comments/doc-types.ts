import type { Span } from '../../rule-api.js';

/** A class, a keyword such as `int` or `class-string`, or `$this`. */
export interface DocName extends Span {
  readonly kind: 'name';
  readonly name: string;
}

/** A type as docblocks write it. `parts` are the types directly inside it, in the order of the text. */
export type DocType =
  | DocName
  | (Span & {
      readonly kind:
        | 'union'
        | 'intersection'
        | 'nullable'
        | 'parenthesized'
        /** `T[]`, or `T[K]` with two parts. */
        | 'array'
        /** The name, then its arguments. */
        | 'generic'
        /** The name, then the types of the values. Keys are not types. */
        | 'shape'
        /** The name, the types of the parameters, then any return type. */
        | 'callable'
        /** `Class::NAME_*`, whose one part is the class. */
        | 'constant'
        /** `(A is B ? C : D)`. The first part is missing where it is a parameter. */
        | 'conditional'
        /** A number, a string, or the `*` of `Box<*>`. */
        | 'literal';
      readonly parts: readonly DocType[];
    });

const WORD = String.raw`[A-Za-z_\x80-\uffff][\w\x80-\uffff]*`;
const STRING = String.raw`'(?:[^'\\\n]|\\.)*'|"(?:[^"\\\n]|\\.)*"`;
const sticky = (source: string): RegExp => new RegExp(source, 'y');

const NAME = sticky(String.raw`\\?${WORD}(?:\\${WORD}|-\w+)*|[$@]this\b`);
const LITERAL = sticky(
  String.raw`${STRING}|[+-]?(?:0[xXbBoO][\da-fA-F_]+|(?:\d[\d_]*(?:\.\d[\d_]*)?|\.\d+)(?:[eE][+-]?\d+)?)(?!\w)`,
);
const CONSTANT = /::[\w*\x80-\uffff]+/y;
const SHAPE_KEY = sticky(String.raw`(?:${STRING}|[\w\\\x80-\uffff-]+(?:::\w+)?)\s*\??\s*:(?!:)`);
const PARAMETER_END = sticky(String.raw`\s*&?\s*(?:\.\.\.)?\s*(?:\$${WORD})?\s*=?`);
const TESTED_PARAMETER = sticky(String.raw`\$${WORD}(?=\s+is\s)`);
const VARIANCE = /(?:co|contra)variant\s+/y;
const BOUND = /\s+(?:of|as|super)\s+/y;
const SPACE = /(?:\s|\/\/.*)*/y;
// Outside brackets a type ends with its line. An `&` before a variable marks a reference.
const OPERATORS = {
  union: { outside: /[ \t]*\|[ \t]*/y, inside: /\s*\|\s*/y },
  intersection: { outside: /[ \t]*&(?![ \t]*[$.])[ \t]*/y, inside: /\s*&(?!\s*[$.,)=])\s*/y },
};

/** Deeper types are not read, so that no comment can overflow the stack. */
const MAX_DEPTH = 64;

/** Each method reads from `at`. Where it returns nothing, the caller goes back with `attempt`. */
class Parser {
  private at = 0;
  private brackets = 0;
  private depth = 0;
  /** Where a list failed. Nested ones would be tried again by each caller, in exponential time. */
  private readonly malformed = new Set<number>();

  constructor(
    private readonly text: string,
    private readonly offset: number,
  ) {}

  type(): DocType | undefined {
    return this.joined('union', () => this.joined('intersection', () => this.operand()));
  }

  private take(expected: string | RegExp): boolean {
    if (typeof expected === 'string') {
      if (!this.text.startsWith(expected, this.at)) return false;
      this.at += expected.length;
      return true;
    }
    expected.lastIndex = this.at;
    if (!expected.test(this.text)) return false;
    this.at = expected.lastIndex;
    return true;
  }

  private takeSpaced(expected: string | RegExp): boolean {
    return this.take(SPACE) && this.take(expected) && this.take(SPACE);
  }

  private attempt<Result>(read: () => Result | undefined | false): Result | undefined {
    const { at } = this;
    const result = read();
    if (!result) this.at = at;
    return result || undefined;
  }

  private node(kind: Exclude<DocType['kind'], 'name'>, start: number, parts: readonly DocType[]): DocType {
    return { kind, start, end: this.offset + this.at, parts };
  }

  private joined(kind: keyof typeof OPERATORS, read: () => DocType | undefined): DocType | undefined {
    const first = read();
    if (!first) return undefined;
    const operator = OPERATORS[kind][this.brackets > 0 ? 'inside' : 'outside'];
    const parts = [first];
    for (let next; (next = this.attempt(() => this.take(operator) && read()));) parts.push(next);
    return parts.length > 1 ? this.node(kind, first.start, parts) : first;
  }

  private operand(): DocType | undefined {
    if (this.depth >= MAX_DEPTH) return undefined;
    const { depth } = this;
    this.depth++;
    const start = this.offset + this.at;
    const isNullable = this.take(/\?[ \t]*/y);
    let type = this.primary();
    while (type && this.depth++ < MAX_DEPTH) {
      const index = this.list('[', ']', () => this.type());
      if (!index) break;
      type = this.node('array', type.start, [type, ...index]);
    }
    this.depth = depth;
    return type && isNullable ? this.node('nullable', start, [type]) : type;
  }

  private primary(): DocType | undefined {
    const from = this.at;
    const start = this.offset + from;
    if (this.take(LITERAL) || (this.brackets > 0 && this.take('*'))) return this.node('literal', start, []);
    if (this.text[from] === '(') return this.parenthesized(start);
    if (!this.take(NAME)) return undefined;
    const name: DocName = { kind: 'name', start, end: this.offset + this.at, name: this.text.slice(from, this.at) };
    if (this.take(CONSTANT)) return this.node('constant', start, [name]);
    const values = this.list('{', '}', () => this.shapeEntry());
    if (values) return this.node('shape', start, [name, ...values]);
    const generics = this.typeArguments() ?? this.spacedTypeArguments();
    const signature = this.signature();
    if (signature) return this.node('callable', start, [name, ...(generics ?? []), ...signature]);
    return generics ? this.node('generic', start, [name, ...generics]) : name;
  }

  /** The types of the items between two brackets. */
  private list(open: string, close: string, item: () => DocType | DocType[] | undefined): DocType[] | undefined {
    if (this.text[this.at] !== open || this.malformed.has(this.at)) return undefined;
    this.brackets++;
    const types = this.attempt(() => {
      const found: DocType[] = [];
      this.takeSpaced(open);
      while (!this.take(close)) {
        const next = item();
        if (!next) return undefined;
        found.push(...[next].flat());
        if (!this.takeSpaced(',') && this.text[this.at] !== close) return undefined;
      }
      return found;
    });
    this.brackets--;
    if (!types) this.malformed.add(this.at);
    return types;
  }

  private typeArguments(): DocType[] | undefined {
    return this.list('<', '>', () => {
      this.take(VARIANCE);
      const type = this.type();
      if (!type || !this.take(BOUND)) return type;
      const bound = this.type();
      return bound && [type, bound];
    });
  }

  /** `array <int>`, unless it is the start of markup such as `<b>bold</b>`. */
  private spacedTypeArguments(): DocType[] | undefined {
    return this.attempt(() => {
      const types = this.take(/[ \t]+(?=<)/y) && this.typeArguments();
      return !/[\w<]/.test(this.text.charAt(this.at)) && types;
    });
  }

  private shapeEntry(): DocType | DocType[] | undefined {
    if (this.take('...')) return this.typeArguments() ?? this.attempt(() => this.type()) ?? [];
    this.takeSpaced(SHAPE_KEY);
    return this.type();
  }

  private signature(): DocType[] | undefined {
    const parameters = this.list('(', ')', () => {
      const type = this.type();
      this.take(PARAMETER_END);
      return type;
    });
    // As in PHPStan, `callable(): int|null` is a callable or null.
    const returned = parameters && this.attempt(() => this.take(/[ \t]*:[ \t]*/y) && this.operand());
    return returned ? [...parameters, returned] : parameters;
  }

  private parenthesized(start: number): DocType | undefined {
    let isConditional = false;
    const parts = this.list('(', ')', () => {
      const subject = this.take(TESTED_PARAMETER) ? [] : this.type();
      if (!subject) return undefined;
      const branches = this.branches();
      isConditional = branches !== undefined;
      return [subject, branches ?? []].flat();
    });
    if (parts && isConditional) return this.node('conditional', start, parts);
    return parts?.length === 1 ? this.node('parenthesized', start, parts) : undefined;
  }

  /** ` is B ? C : D`, where D may be another condition without parentheses. */
  private branches(): DocType[] | undefined {
    return this.attempt(() => {
      const parts: DocType[] = [];
      while (this.take(/\s+is\s+(?:not\s+)?/y)) {
        const tested = this.type();
        const then = tested && this.takeSpaced('?') && this.type();
        const otherwise = then && this.takeSpaced(':') && (this.take(TESTED_PARAMETER) ? [] : this.type());
        if (!otherwise) return undefined;
        parts.push(tested, then, ...[otherwise].flat());
      }
      return parts.length > 0 && parts;
    });
  }
}

/**
 * Reads the longest type that the text starts with.
 * @param text Without the asterisks that start a comment's lines.
 * @param offset Of the text in the source. It is added to every span.
 */
export function parseDocType(text: string, offset = 0): DocType | undefined {
  return new Parser(text, offset).type();
}

/** The type and all those inside it, each before its parts. */
export function typesIn(type: DocType): DocType[] {
  return type.kind === 'name' ? [type] : [type, ...type.parts.flatMap(typesIn)];
}

/** It has none of the syntax that only static analysers read: `Box<*>`, `T[K]` and comments. */
export function isCommonSyntax(type: DocType, text: string, offset = 0): boolean {
  const textOf = ({ start, end }: Span): string => text.slice(start - offset, end - offset);
  return (
    !/\s\/\//.test(textOf(type)) &&
    !typesIn(type).some((each) => (each.kind === 'array' ? each.parts.length > 1 : textOf(each) === '*'))
  );
}

/** PHP reserves these, so that they name no class in any case. */
const RESERVED =
  /^(?:array|bool|callable|false|float|int|iterable|list|mixed|never|null|object|parent|self|static|string|true|void|empty)$/i;
/** With a capital, these may be classes. */
const PSEUDO_TYPE = /^(?:boolean|integer|double|real|number|numeric|scalar|resource|callback|noreturn|min|max)$/;

/** The names that may be classes, in the order of the text. Those of templates and type aliases look the same. */
export function classNamesIn(type: DocType): DocName[] {
  return typesIn(type).filter(
    (each): each is DocName =>
      each.kind === 'name' && !/[-$@]/.test(each.name) && !RESERVED.test(each.name) && !PSEUDO_TYPE.test(each.name),
  );
}
