// Short forms of the cases that rule-tester.ts runs, for SQL.

/** In a `.sql` file. */
export const script = (code, more = {}) => ({ code, language: 'sql', ...more });

export const reportsScript = (code, more = {}) => script(code, { fixed: null, ...more });

/** In a PHP file. */
export const program = (code, more = {}) => ({ code: `<?php\n${code}\n`, ...more });

export const reportsProgram = (code, more = {}) => program(code, { fixed: null, ...more });
