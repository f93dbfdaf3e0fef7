// Short forms of the cases that rule-tester.ts runs. The code is PHP without its opening tag.

export const passes = (code, options = {}, more = {}) => ({ code: `<?php ${code}`, options, ...more });

/** Reported where marked, with no fix. */
export const reports = (code, options = {}, more = {}) => passes(code, options, { fixed: null, ...more });

export const fixes = (code, fixed, options = {}, more = {}) =>
  passes(code, options, { fixed: `<?php ${fixed}`, ...more });

/** A whole file, with the statements in a PHPUnit test. */
export const inTest = (code) => `<?php class ATest extends TestCase { function testA() { ${code} } }`;
