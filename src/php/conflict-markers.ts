import { SyntaxFault } from '../text/language.js';
import type { Source } from '../text/source.js';

const MARKER = /^([<=|>])\1{6}(?![^ \r\n])/gm;

/**
 * Names the cause of a syntax error that lies on one of git's conflict markers or between them. Markers alone prove
 * nothing, since a string may hold them.
 */
export function explainConflict(source: Source, fault: SyntaxFault): SyntaxFault {
  const faultLine = source.lineAt(fault.span.start);
  let start: number | undefined;
  for (const { 1: sign, index } of source.text.matchAll(MARKER)) {
    const line = source.lineAt(index);
    if (line > faultLine) break;
    if (sign === '<') start = index;
    else if (line === faultLine) start ??= index;
    else if (sign === '>') start = undefined;
  }
  if (start === undefined) return fault;
  return new SyntaxFault('This is an unresolved merge conflict. Keep the right lines and remove the markers.', {
    start,
    end: source.lineEnd(source.lineAt(start)),
  });
}
