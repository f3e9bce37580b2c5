/** A summary for each member, by its signature. */
export type Members = Record<string, string>;

/** The members of each object, by its path. */
export type Reference = Record<string, Members>;
