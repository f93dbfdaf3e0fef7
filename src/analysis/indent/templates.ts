import { type PhpFile, shared, Token } from '../../rule-api.js';

/** Whether the file prints anything but white space outside its PHP tags. */
export const isTemplate = shared(({ tokens }: PhpFile): boolean => {
  for (let token = 0; token < tokens.count; token++) {
    const kind = tokens.kind(token);
    if (kind === Token.EchoTag || (kind === Token.InlineHtml && /\S/.test(tokens.text(token)))) return true;
  }
  return false;
});
