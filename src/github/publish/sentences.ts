import { isExternal } from '../../review/external/linter.js';
import type { ReportedFinding } from '../../review/review.js';

/** One sentence that says what several findings say. */
export interface Sentence {
  readonly text: string;
  readonly findings: readonly ReportedFinding[];
  /** The text says how many lines it is about. */
  readonly countsLines?: boolean;
}

/** Gives the same key to sentences that can be said as one, and says them. */
interface Merger {
  keyOf(sentence: Sentence): string | undefined;
  merge(sentences: readonly Sentence[]): Omit<Sentence, 'findings'>;
}

const CODE = /`[^`]*`/g;
/** A count outside of code, with the noun after it. */
const CODE_OR_COUNT = /`[^`]*`|(?<![\w./:#=-])(\d+)(?![\w/-]|\.\d)(?: ([a-z]+?)s?\b)?/g;
const FOUND_COUNT = /, not \d+(?=\.$)/;
const THIS_LINE = /(?<=^\w+ )this line\b/;
const ONE_PIECE_OF_CODE = /^([^`]+ )(`[^`]*`)((?: (?:in|with|to|for|as|from|by|before|after)\b[^`]*|: [^`]*)?\.)$/;
const SINGULAR = /\b(?:it|its|is|has|this|that)\b/i;
const ACTION_AND_PLACE =
  /^((?:[A-Za-z\d]+ ){3,}?)((?:after|before|around|between|inside|on each side of) (?:`[^`]*`|[\w -])+)\.$/;
const VERB_AND_MANNER = /^([A-Z][a-z]+)( with .+)$/;
const MOST_LISTED = 6;
const MOST_NUMBERS_LISTED = 3;

/** "Indent this line by 4 spaces, not 2." and "… by 8 spaces, not 6." give "Indent these 2 lines by 4 or 8 spaces." */
const sameButForCounts: Merger = {
  keyOf: ({ text, findings }) =>
    `${findings[0].rule} ${text.replace(CODE_OR_COUNT, (piece, number, noun = '') => (number ? `0 ${noun}` : piece))}`,
  merge(sentences) {
    const texts = [...new Set(sentences.map(({ text }) => text))];
    const text = texts.length === 1 ? texts[0] : mergeCounts(texts.map((each) => each.replace(FOUND_COUNT, '')));
    const lines = lineCount(sentences.flatMap(({ findings }) => findings));
    if (lines === 1 || !THIS_LINE.test(text) || /\bits?\b/.test(text)) return { text };
    return { text: text.replace(THIS_LINE, `these ${lines} lines`), countsLines: true };
  },
};

/** "Write `IF` in lower case." and "Write `ECHO` in lower case." give "Write `IF` and `ECHO` in lower case." */
const sameButForCode: Merger = {
  keyOf({ text }) {
    const [, before, , after] = ONE_PIECE_OF_CODE.exec(text) ?? [];
    return before === undefined || SINGULAR.test(before + after) ? undefined : `${before}\`${after}`;
  },
  merge(sentences) {
    const parts = sentences.map(({ text }) => ONE_PIECE_OF_CODE.exec(text)!);
    const [, before, , after] = parts[0];
    const pieces = [...new Set(parts.map((part) => part[2]))];
    const named =
      pieces.length > MOST_LISTED
        ? [...pieces.slice(0, MOST_LISTED - 1), `${pieces.length - MOST_LISTED + 1} more`]
        : pieces;
    return { text: before + listOf(named, /\b(?:not|no|never)\b/i.test(before) ? 'or' : 'and') + after };
  },
};

/** "Put one space after `if`." and "… before the brace." give "Put one space after `if` and before the brace." */
const sameButForPlace: Merger = {
  keyOf({ text }) {
    // The list that the merger before this one made has commas.
    const action = ACTION_AND_PLACE.exec(text.replace(/`, (?=`)/g, '` '))?.[1];
    return action === undefined || SINGULAR.test(action) ? undefined : action;
  },
  merge(sentences) {
    const action = this.keyOf(sentences[0])!;
    const places = [...new Set(sentences.map(({ text }) => text.slice(action.length, -1)))];
    return { text: `${action}${listOf(places, /\b(?:not|no|never)\b/i.test(action) ? 'or' : 'and')}.` };
  },
};

/** "Indent with spaces." and "Align with spaces." give "Indent and align with spaces." */
const sameButForVerb: Merger = {
  keyOf({ text, findings }) {
    const manner = VERB_AND_MANNER.exec(text)?.[2];
    return manner && `${findings[0].rule} ${manner}`;
  },
  merge(sentences) {
    const parts = sentences.map(({ text }) => VERB_AND_MANNER.exec(text)!);
    const verbs = parts.map(([, verb], index) => (index === 0 ? verb : verb.toLowerCase()));
    return { text: listOf(verbs, 'and') + parts[0][2] };
  },
};

/** Says related messages as one sentence. It goes by their wording alone, so it serves every rule. */
export function sentencesFor(findings: readonly ReportedFinding[]): Sentence[] {
  const each = findings.map((finding): Sentence => ({ text: finding.message, findings: [finding] }));
  return [sameButForCounts, sameButForCode, sameButForPlace, sameButForVerb].reduce(mergeBy, each);
}

export function lineCount(findings: readonly ReportedFinding[]): number {
  return new Set(findings.map(({ line }) => line)).size;
}

/** "a, b and c". Where an item is a list itself, a comma sets off the last. */
export function listOf(items: readonly string[], word: 'and' | 'or'): string {
  if (items.length === 1) return items[0];
  const isNested = items.some((item) => /,| and | or /.test(item.replace(CODE, '')));
  return `${items.slice(0, -1).join(', ')}${isNested ? ',' : ''} ${word} ${items.at(-1)}`;
}

function mergeBy(sentences: Sentence[], merger: Merger): Sentence[] {
  const groups = new Map<string | Sentence, Sentence[]>();
  for (const sentence of sentences) {
    // The mergers know our wording only, so another program's sentences merge only where they are the same.
    const [first] = sentence.findings;
    const shape = isExternal(first) ? `${first.rule} ${sentence.text}` : merger.keyOf(sentence);
    const key = shape === undefined ? sentence : `${sentence.findings[0].severity} ${shape}`;
    if (!groups.has(key)) groups.set(key, []);
    groups.get(key)!.push(sentence);
  }
  return Array.from(groups.values(), (group) =>
    group.length === 1 ? group[0] : { ...merger.merge(group), findings: group.flatMap(({ findings }) => findings) },
  );
}

/** The texts differ only in their counts. Each count becomes the list or the range of its values. */
function mergeCounts(texts: readonly string[]): string {
  const matches = texts.map((text) => [...text.matchAll(CODE_OR_COUNT)]);
  let slot = 0;
  return texts[0].replace(CODE_OR_COUNT, (piece, number) => {
    const found = matches.map((each) => each[slot]).sort((a, b) => Number(a[1]) - Number(b[1]));
    slot++;
    if (number === undefined) return piece;
    const values = [...new Set(found.map((match) => match[1]))];
    const noun = found.at(-1)![0].replace(/^\d+/, '');
    return (values.length > MOST_NUMBERS_LISTED ? `${values[0]} to ${values.at(-1)}` : listOf(values, 'or')) + noun;
  });
}
