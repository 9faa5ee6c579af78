"use client";

import { useDateInput, type DateInputOptions } from "formstead/core";
import type { ReactElement } from "react";
import { Input } from "../../controls/input";

/** DateField's input, and the time zone that it is read in. */
export function DateControl(options: DateInputOptions): ReactElement {
  const { inputProps, timeZoneProps } = useDateInput(options);

  return (
    <>
      <Input {...inputProps} />
      {timeZoneProps && (
        <p data-slot="time-zone" {...timeZoneProps} className="m-0 text-sm text-muted-foreground" />
      )}
    </>
  );
}
