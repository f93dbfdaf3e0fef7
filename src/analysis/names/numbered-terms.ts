/** Words whose digits are part of an established name. */
const NUMBERED_TERM =
  /md[245]|sha-?\d+|crc32|adler32|utf(?:7|8|16|32)|base(?:16|32|36|58|64)|(?:iso|rfc|psr|latin|cp|aes|pkcs|x)\d{3,}|psr\d+|latin1|pkcs\d+|i18n|l10n|a11y|ipv?[46]|oauth2|x?html5|mp[34]|id3|pop3|u?int(?:8|16|32|64)|sqlite3|bz(?:ip)?2|nl2br|bin2hex|hex2bin|argon2|pbkdf2|2fa/gi;

export const withoutNumberedTerms = (name: string): string => name.replace(NUMBERED_TERM, 'term');
