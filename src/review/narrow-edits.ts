import type { Edit } from '../text/edits.js';
import type { Span } from '../text/source.js';

/**
 * An edit with the same effect that keeps off the line above or below a finding, where it leaves that line as it is.
 * A fix that adds a blank line replaces the whole gap between two lines, though it needs only one of them.
 */
export function narrowed(edit: Edit, finding: Span, text: string): Edit {
  return offLineBelow(offLineAbove(edit, finding, text), finding, text);
}

function offLineAbove(edit: Edit, finding: Span, text: string): Edit {
  const start = text.indexOf('\n', edit.start) + 1;
  if (start === 0 || start > finding.start || start > edit.end + 1) return edit;
  const [kept, written] = [text.slice(edit.start, start), edit.text + text.slice(edit.end, start)];
  return written.startsWith(kept) ? { start, end: Math.max(edit.end, start), text: written.slice(kept.length) } : edit;
}

function offLineBelow(edit: Edit, finding: Span, text: string): Edit {
  const end = text.lastIndexOf('\n', edit.end - 1);
  if (end < finding.start || end < edit.start - 1) return edit;
  const [kept, written] = [text.slice(end, edit.end), text.slice(end, edit.start) + edit.text];
  return written.endsWith(kept)
    ? { start: Math.min(edit.start, end), end, text: written.slice(0, -kept.length) }
    : edit;
}
