/** The props that a story's controls may set: all but those that tie a part to its form. */
export type Args<Props> = Omit<Props, "control" | "name" | "form" | "schema" | "row" | "render">;
