import type { ReactNode } from "react";

/** Stands in as the summary's target where the control, drawn just before, has another id. */
export function SummaryAnchor({
  id,
  control,
}: {
  id: string;
  control: { hasOwnId: boolean };
}): ReactNode {
  "use no memo";
  return (
    control.hasOwnId && <span id={id} style={{ position: "absolute", scrollMarginTop: "8rem" }} />
  );
}
