/** The most that a plan file may hold. Apart from the schema, so that a worker can know them without loading that. */
export const MAX_COORDINATE = 10_000_000;
export const MAX_ELEMENTS = 200_000;
export const MAX_RANGES = 32;
export const MAX_RANGE = 10_000;
export const MAX_HOSTS = 1_000_000;
export const MAX_PACK = 100;
export const MAX_DB_PER_METRE = 1000;
export const MAX_FIGURE = 1e9;
