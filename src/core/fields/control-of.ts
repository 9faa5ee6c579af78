import type { Control, FieldValues } from "react-hook-form";

/** The `control` of any form with these values, whatever its context and its output are. */
export type ControlOf<Values extends FieldValues> = Pick<Control<Values>, "register">;
