// What the rules about the words in names know of English: SCOWL's lists by frequency, and programmers' usage.

const wordSet = (words: string): ReadonlySet<string> => new Set(words.trim().split(/\s+/));

/** At the start of a name these are nouns or adjectives, though a dictionary lists many as verbs too. */
const NOUNS = wordSet(`
  account address admin age amount area article author avatar average balance banner base basket blog body book box
  brand button card cart category channel child city class client code color colour column company config content
  context cookie cost country coupon course current customer data database date day discount document domain email
  entry error event field file folder footer forum full game group guest header home hour house id image invoice item
  job key label language last level line link market member menu message mode model module month name network news
  node number object option order owner page parent part password path people person phone photo picture place
  plugin price product profile project question rate role room row school section session setting shipping shop
  sidebar site size source staff state status stock string student subject table tag task tax team template text
  theme thread ticket time title token topic total type unit url user value version weather week weight widget
  window word xml year ajax api css csv html http json pdf rss sql uri
`);

/** Verbs that the dictionary lacks, or has only as nouns, and words that start a name as well as a verb does. */
const VERBS = wordSet(`
  after are as before by cache can cannot could did does for from has have in is maybe may must of on should to was were when
  will with without backup checkout cleanup concatenate decrement default dispatch download echo export increment
  index init input login logoff logout lookup output ping preview query queue reset rollback setup shutdown sync throttle
  toggle truncate unlink unset upload main do get set proxy prefix offset
`);

/** One word to a programmer. */
const COMPOUNDS = wordSet(`
  autoload backend basename blacklist bookmark breadcrumb callback charset checkbox checksum classname codebase
  database dataset datetime dirname dropdown endpoint fallback fieldset filename filesystem filetype frontend
  homepage hostname hyperlink keyword localhost login logout metadata middleware mimetype namespace newline pathname
  permalink placeholder plugin postcode shortcode sidebar sitemap stylesheet textarea thumbnail timeline timeout
  timestamp timezone toolbar tooltip uptime username viewport webhook webpage website whitelist whitespace wildcard
  wishlist workflow workspace openid
`);

const singular = (word: string): string => word.replace(/ies$/, 'y').replace(/(?<=ss|x|ch|sh)es$|(?<![su])s$/, '');

export class English {
  private readonly common: ReadonlySet<string>;
  /** Five times as many, so indexed only for a word that the short lists do not settle. */
  private rare: ReadonlySet<string> | undefined;

  constructor(private readonly lists: typeof import('./word-lists.js')) {
    this.common = new Set(lists.COMMON.flat());
  }

  /** Words are in lower case. */
  isWord(word: string): boolean {
    if (this.common.has(word) || COMPOUNDS.has(singular(word)) || this.isUsualNoun(word)) return true;
    return (this.rare ??= new Set(this.lists.RARE.flat())).has(word);
  }

  isEverydayWord(word: string): boolean {
    return this.isUsualNoun(word) || (word.length > 2 && this.common.has(word));
  }

  /** A thing that programs often handle. */
  isUsualNoun(word: string): boolean {
    return NOUNS.has(word) || NOUNS.has(singular(word));
  }

  /** A verb shows by its `-ing` form. */
  mayBeVerb(word: string): boolean {
    if (VERBS.has(word)) return true;
    if (this.isUsualNoun(word)) return false;
    const stems = [word, singular(word)].flatMap((verb) => [verb, verb.replace(/e$/, ''), verb + verb.at(-1)]);
    return stems.some((stem) => this.common.has(`${stem}ing`)) || stems.some((stem) => this.isWord(`${stem}ing`));
  }
}

let english: English | undefined;

export const loadEnglish = async (): Promise<English> => (english ??= new English(await import('./word-lists.js')));
