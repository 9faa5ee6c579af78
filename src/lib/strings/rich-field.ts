export type RichFieldStrings = Record<never, string>;

export const richFieldStrings: RichFieldStrings = {};
