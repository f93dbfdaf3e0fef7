/** The oldest PHP that a version or a Composer constraint allows, as major * 100 + minor. */
export function oldestVersionIn(constraint: unknown): number | undefined {
  if (typeof constraint !== 'string' && typeof constraint !== 'number') return undefined;
  const versions = String(constraint)
    .split(/\|+/)
    .flatMap((alternative) => {
      const [, major, minor = '0'] =
        /(?:^|[\s,])(?:>=?|[~^=v])?\s*(\d)(?:\.(\d+))?/.exec(alternative.replace(/(?:<=?|!=)\s*[\d.]+/g, '')) ?? [];
      return major ? Number(major) * 100 + Number(minor) : [];
    });
  return versions.length > 0 ? Math.min(...versions) : undefined;
}
