/** The oldest release that a version or a Composer constraint allows, as major * 100 + minor. */
export function oldestVersionIn(constraint: unknown, majorDigits: number = 1): number | undefined {
  if (typeof constraint !== 'string' && typeof constraint !== 'number') return undefined;
  const lowest = new RegExp(String.raw`(?:^|[\s,])(?:>=?|[~^=v])?\s*(\d{1,${majorDigits}})(?:\.(\d+))?`);
  const versions = String(constraint)
    .split(/\|+/)
    .flatMap((alternative) => {
      const [, major, minor = '0'] = lowest.exec(alternative.replace(/(?:<=?|!=)\s*[\d.]+/g, '')) ?? [];
      return major ? Number(major) * 100 + Number(minor) : [];
    });
  return versions.length > 0 ? Math.min(...versions) : undefined;
}
