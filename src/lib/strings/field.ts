export type FieldStrings = Record<never, string>;

export const fieldStrings: FieldStrings = {};
