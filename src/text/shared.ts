const ANALYSES = Symbol('analyses');

type Results = Map<unknown, unknown>;

/**
 * For the constructor of a subject that rules read all the time. An object that gains the field later changes its shape,
 * and V8 then throws away the optimised code of all that read it.
 */
export function makeRoomForAnalyses(subject: object): Results {
  const results: Results = new Map();
  Object.defineProperty(subject, ANALYSES, { value: results });
  return results;
}

/**
 * Makes an analysis of a file or a repository run once, however many rules ask for it. The result is kept on the
 * subject: in a WeakMap, it would carry every file's tree past the cheap collections of young objects.
 */
export function shared<Subject extends object, Result>(
  analyse: (subject: Subject) => Result,
): (subject: Subject) => Result {
  return (subject: Subject & { [ANALYSES]?: Results }) => {
    const results = subject[ANALYSES] ?? makeRoomForAnalyses(subject);
    const known = results.get(analyse);
    if (known !== undefined || results.has(analyse)) return known as Result;
    const result = analyse(subject);
    results.set(analyse, result);
    return result;
  };
}
