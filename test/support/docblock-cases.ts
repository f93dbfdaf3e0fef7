/** A docblock with one line for each text, and a line break before and after it. */
export const doc = (...lines) => `\n/**\n${lines.map((line) => ` * ${line}`.trimEnd()).join('\n')}\n */\n`;
