export const KEY_PREFIX = 'linephant';

/** A lane is a list of JSON entries, of which only the first can have started. */
export const LANE_PREFIX = `${KEY_PREFIX}:lane:`;
/** The jobs that have not started, scored by turn. */
export const FRESH = `${KEY_PREFIX}:fresh`;
/** The turn last given to each installation. Forgotten whenever nothing waits, which keeps turns small. */
export const TURNS = `${KEY_PREFIX}:turns`;
/** How many jobs the lanes hold in all. */
export const TOTAL = `${KEY_PREFIX}:total`;
/** The tickets of the jobs to announce, scored by when. */
export const DUE = `${KEY_PREFIX}:due`;
/** With a ticket: exists while that job is being announced. */
export const HOLD_PREFIX = `${KEY_PREFIX}:hold:`;

/** Lua that sets `now`, in ms. Redis has one clock for all processes. */
export const NOW = `
  local time = redis.call('TIME')
  local now = time[1] * 1000 + math.floor(time[2] / 1000)
`;
