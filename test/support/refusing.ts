/** A schema that refuses every value with these issues. */
export const refusingWith = (...issues) => ({ '~standard': { validate: () => ({ issues }) } });
