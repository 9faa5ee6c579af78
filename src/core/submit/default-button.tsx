import type { ReactElement } from "react";
import { INTENT_NAME } from "../../wire/names";
import { VISUALLY_HIDDEN } from "../feedback/visually-hidden";

/**
 * Enter presses a form's first submit button, which without scripts would be one that edits a
 * list. Safari passes over a button that is not displayed, so this one is only out of sight.
 */
export function DefaultButton({ intent }: { intent?: string }): ReactElement {
  return (
    <button
      data-slot="form-default-button"
      type="submit"
      {...(intent !== undefined && { name: INTENT_NAME, value: intent })}
      tabIndex={-1}
      aria-hidden
      style={VISUALLY_HIDDEN}
    />
  );
}
