// Short forms of the cases that rule-tester.ts runs, for HTML and XML.

/** Reported where marked, with no fix. */
export const reports = (code, more = {}) => ({ code, fixed: null, ...more });

export const fixes = (code, fixed, more = {}) => ({ code, fixed, ...more });
