/** For a read that may turn out not to be needed. Its failure reaches only those who wait for it. */
export function inAdvance<Answer>(reading: Promise<Answer>): Promise<Answer> {
  reading.catch(() => {});
  return reading;
}
