import type { Node, NodeOf, PhpFile } from '../../rule-api.js';

/** The method in lower case, if the node calls one on `$wpdb` or on the class `wpdb`; else empty. */
export function databaseMethodOf({ tokens }: PhpFile, { callee }: NodeOf<'call'>): string {
  if ((callee.kind !== 'propertyFetch' && callee.kind !== 'staticFetch') || callee.member.kind !== 'identifier')
    return '';
  // By its last word, so that `$this->wpdb` and `self::$wpdb` count too.
  const receiver = tokens.text(tokens.previous(callee.operatorToken));
  return receiver === '$wpdb' || /^\\?wpdb$/i.test(receiver) ? callee.member.name.toLowerCase() : '';
}

/** An interpolated member of `$wpdb`, such as the name of a table. */
export function interpolatesDatabaseMember(php: PhpFile, node: Node): boolean {
  return /^\{?\$\{?wpdb\??->/.test(php.text(node));
}
