export type ListStrings = Record<never, string>;

export const listStrings: ListStrings = {};
