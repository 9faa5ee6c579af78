import type { ReactElement } from "react";
import { rowsEntryName } from "../../wire/names";

export interface PostedListProps {
  name: string;
  texts: readonly string[];
  /** Whether the field is a list, which is posted even while it is empty. */
  isList?: boolean;
  disabled?: boolean;
}

/** Posts the value of a control whose own input has no name. */
export function PostedList({ name, texts, isList, disabled }: PostedListProps): ReactElement {
  return (
    <>
      {(isList ? texts : [texts[0] ?? ""]).map((text, index) => (
        <input key={index} type="hidden" name={name} value={text} disabled={disabled} />
      ))}
      {isList && <input type="hidden" name={rowsEntryName(name)} value="0" disabled={disabled} />}
    </>
  );
}
