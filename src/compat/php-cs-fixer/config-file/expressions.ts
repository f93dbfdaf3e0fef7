import { folderOf } from '../../../config/folders.js';
import type { Expression, Node, NodeOf } from '../../../php/nodes.js';
import type { PhpFile } from '../../../php/php-file.js';
import { stringParts, stringValue } from '../../../php/string-values.js';
import { quote } from '../../../text/quote.js';
import { UnsupportedSetting } from '../finder.js';
import { CONSTANTS, FUNCTIONS, joined, type Surroundings } from './functions.js';
import { construct, KnownObject } from './objects.js';
import { absolute, repositoryPath } from './paths.js';
import { ArrayBuilder, asArray, asBoolean, asKey, asText, isArray, type Key, Unknown } from './values.js';
import { type Value, WrongValue } from './values.js';

/** What the files of one evaluation share. */
export interface State extends Surroundings {
  readonly variables: Map<string, Value>;
  /** Where each key of an array was last written. */
  readonly keyPlaces: Map<Key, { file: string; line: number }>;
  /** Set within code that may or may not run. */
  condition: Unknown | undefined;
  /** Undefined for a file that is not in the repository. */
  include(path: string): Value | undefined;
}

const COST_OF_STEP = 25;
const COST_OF_UNKNOWN = 500;

/** Evaluates the expressions of one file. */
export class Expressions {
  constructor(
    private readonly path: string,
    private readonly file: PhpFile,
    private readonly state: State,
  ) {}

  valueOf(node: Expression): Value {
    this.state.budget.spend(COST_OF_STEP);
    try {
      const value = this.evaluate(node);
      if (node.kind !== 'variable') this.state.budget.spendOn(value);
      return value;
    } catch (error) {
      return this.asUnknown(error, node);
    }
  }

  /** For code that is not followed: whatever it could change becomes unknown. */
  giveUp(node: Node): Unknown {
    const unknown = this.unknownAt(node);
    for (const pending = [node]; pending.length > 0;) {
      const each = pending.pop()!;
      this.state.budget.spend(COST_OF_STEP);
      for (const child of each.children) pending.push(child);
      if (each.kind !== 'variable' || each.name === null) continue;
      const value = this.state.variables.get(each.name);
      if (value instanceof KnownObject) value.unknown ??= unknown;
      else if (isArray(value) || /^(?:assign|update|reference|foreach|unset|entry)$/.test(each.parent!.kind))
        this.state.variables.set(each.name, unknown);
    }
    return unknown;
  }

  /** Throws for a target that it cannot follow. */
  assign(target: Expression, value: Value): void {
    if (target.kind === 'variable' && target.name !== null)
      return void this.state.variables.set(target.name, this.state.condition ?? value);
    if (target.kind !== 'offset') throw this.giveUp(target.parent!);
    this.change(target, (array, key) => array.set(key, value));
  }

  unset(target: Expression): void {
    if (target.kind === 'offset') this.change(target, ({ array }, key) => array.delete(key!));
    else this.giveUp(target);
  }

  private change({ target, index }: NodeOf<'offset'>, edit: (array: ArrayBuilder, key?: Key) => void): void {
    let changed: Value;
    try {
      const before = asArray(this.valueOf(target));
      this.state.budget.spendOn(before);
      const builder = new ArrayBuilder(before);
      edit(builder, index ? this.keyOf(index) : undefined);
      changed = builder.array;
    } catch (error) {
      changed = this.asUnknown(error, target.parent!);
    }
    this.assign(target, changed);
  }

  private unknownAt(node: Node): Unknown {
    const { tokens } = this.file;
    this.state.budget.spend(COST_OF_UNKNOWN);
    // In a chain, the call that is meant starts at its method.
    const first = node.kind === 'call' && node.callee.kind === 'propertyFetch' ? node.callee.member.first : node.first;
    const code = quote(tokens.text(first, node.last));
    return new Unknown(this.path, tokens.line(first), `linephant cannot evaluate ${code}, as it runs no code.`);
  }

  private asUnknown(error: unknown, node: Node): Unknown {
    if (error instanceof Unknown) return error;
    if (error instanceof WrongValue || error instanceof UnsupportedSetting) return this.unknownAt(node);
    throw error;
  }

  private evaluate(node: Expression): Value {
    const { tokens } = this.file;
    switch (node.kind) {
      case 'literal':
        return node.value === 'null' ? null : node.value === 'true';
      case 'number':
        return /^(?:0|[1-9]\d{0,14})$/.test(this.file.text(node)) ? Number(this.file.text(node)) : this.giveUp(node);
      case 'string':
        return stringValue(tokens, node)!;
      case 'interpolated': {
        if (node.form === 'shell') return this.giveUp(node);
        const parts = stringParts(tokens, node).map((part) => (typeof part === 'string' ? part : this.valueOf(part)));
        return joined(parts, '', this.state.budget);
      }
      case 'magicConstant': {
        const name = this.file.text(node).toUpperCase();
        if (name === '__FILE__') return absolute(this.path);
        return name === '__DIR__' ? absolute(folderOf(this.path)) : this.giveUp(node);
      }
      case 'constantFetch':
        return this.lookUp(this.state.variables, `const ${node.name}`, CONSTANTS.get(this.resolve(node)));
      case 'variable':
        return this.lookUp(this.state.variables, node.name ?? '');
      case 'offset':
        return node.index ? this.lookUp(asArray(this.valueOf(node.target)), this.keyOf(node.index)) : this.giveUp(node);
      case 'parenthesized':
        return this.valueOf(node.expression);
      case 'array':
        return this.arrayOf(node);
      case 'unary':
        return node.operator === '!' ? !asBoolean(this.valueOf(node.operand)) : this.giveUp(node);
      case 'binary':
        return this.operation(node.operator, node);
      case 'assign': {
        const { operator, left, right } = node;
        const value = operator === '=' ? this.valueOf(right) : this.attempt(operator.slice(0, -1), node);
        this.assign(left, value);
        return value;
      }
      case 'ternary': {
        const test = this.valueOf(node.test);
        if (test instanceof Unknown) return this.giveUp(node);
        if (!asBoolean(test)) return this.valueOf(node.else);
        return node.then ? this.valueOf(node.then) : test;
      }
      case 'new':
        return (node.class.kind === 'name' && this.instanceOf(node.class)) || this.giveUp(node);
      case 'call':
        return this.call(node);
      case 'include':
        return (
          this.state.include(repositoryPath(asText(this.valueOf(node.operand)), this.state.home)) ?? this.giveUp(node)
        );
      default:
        return this.giveUp(node);
    }
  }

  private lookUp(values: ReadonlyMap<Key, Value>, key: Key, fallback?: Value): Value {
    const value = values.has(key) ? values.get(key) : fallback;
    if (value === undefined) throw new WrongValue();
    return value;
  }

  private keyOf(node: Expression | NodeOf<'identifier'>): Key {
    const key = asKey(node.kind === 'identifier' ? node.name : this.valueOf(node));
    this.state.keyPlaces.set(key, { file: this.path, line: this.file.tokens.line(node.first) });
    return key;
  }

  private arrayOf(node: NodeOf<'array'>): Value {
    const builder = new ArrayBuilder();
    for (const item of node.items) {
      if (!item || item.byReference) return this.giveUp(node);
      const key = item.key ? this.keyOf(item.key) : undefined;
      const value = this.valueOf(item.value);
      if (item.spread) this.state.budget.spendOn(value);
      if (item.spread) builder.merge(asArray(value));
      else builder.set(key, value);
    }
    return builder.array;
  }

  private attempt(operator: string, node: NodeOf<'assign'>): Value {
    try {
      return this.operation(operator, node);
    } catch (error) {
      return this.asUnknown(error, node);
    }
  }

  private operation(operator: string, node: NodeOf<'binary' | 'assign'>): Value {
    if (operator !== '.' && operator !== '+') return this.giveUp(node);
    const [left, right] = [this.valueOf(node.left), this.valueOf(node.right)];
    if (operator === '.') return joined([left, right], '', this.state.budget);
    const kept = asArray(left);
    return new Map([...kept, ...[...asArray(right)].filter(([key]) => !kept.has(key))]);
  }

  private resolve(node: NodeOf<'name' | 'constantFetch'>): string {
    const name = this.file.names.resolve(node);
    this.state.budget.spendOn(name);
    return name;
  }

  private instanceOf(name: NodeOf<'name'>): Value | undefined {
    return construct(this.resolve(name), this.state.home, this.state.budget);
  }

  private call(node: NodeOf<'call'>): Value {
    const { callee } = node;
    if (callee.kind === 'name') {
      const run = FUNCTIONS.get(this.resolve(callee).toLowerCase());
      const isNamed = node.arguments.items.some(({ name }) => name);
      return run && !isNamed ? run(this.argumentsOf(node), this.state) : this.giveUp(node);
    }
    if ((callee.kind !== 'staticFetch' && callee.kind !== 'propertyFetch') || callee.member.kind !== 'identifier')
      return this.giveUp(node);
    this.state.budget.spendOn(callee.member.name);
    const method = callee.member.name.toLowerCase();
    if (callee.kind === 'staticFetch')
      return (
        (method === 'create' && callee.class.kind === 'name' && this.instanceOf(callee.class)) || this.giveUp(node)
      );

    const object = this.valueOf(callee.object);
    if (!(object instanceof KnownObject)) {
      const unknown = this.giveUp(node.arguments);
      return object instanceof Unknown ? object : unknown;
    }
    if (object.passesOver(method)) return object;
    try {
      if (this.state.condition && !method.startsWith('get')) throw this.state.condition;
      return object.call(method, this.argumentsOf(node)[0] ?? null);
    } catch (error) {
      // Thrown on, it would be lost where the call is a statement of its own.
      const unknown = this.asUnknown(error, node);
      object.unknown ??= unknown;
      return method.startsWith('get') ? unknown : object;
    }
  }

  private argumentsOf(node: NodeOf<'call'>): Value[] {
    return node.arguments.items.flatMap(({ value, spread }) => {
      const given = this.valueOf(value);
      if (spread) this.state.budget.spendOn(given);
      const values = spread ? [...asArray(given).values()] : [given];
      for (const each of values) this.state.budget.spendOn(each);
      return values;
    });
  }
}
