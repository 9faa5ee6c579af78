"use client";

import type { ReactElement } from "react";
import { useFormDraft, type FormDraftProps } from "./use-form-draft";

/** Keeps what is typed across a reload or a closed tab, and says so when it brings it back. */
export function FormDraft(props: FormDraftProps): ReactElement {
  const { draftProps, messageProps, restoreProps, discardProps } = useFormDraft(props);
  return (
    <div {...draftProps}>
      <p {...messageProps} />
      {restoreProps && <button {...restoreProps} />}
      {discardProps && <button {...discardProps} />}
    </div>
  );
}
