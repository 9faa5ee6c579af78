"use client";

import {
  useComboboxInput,
  type ComboboxInputOptions,
  type ComboboxInputState,
} from "formstead/core";
import type { ReactElement } from "react";
import { cn } from "../../cn";
import { ChipBox, ChipInput } from "../../controls/chip-box";
import { HiddenInputs } from "../../controls/hidden-inputs";
import { Input } from "../../controls/input";
import { LineIcon } from "../../controls/line-icon";
import { Notice } from "../../controls/notice";
import { Popup } from "../../controls/popup";
import { RemoveButton } from "../../controls/remove-button";
import { Select } from "../../controls/select";
import { OptionList, OptionStatus } from "./option-list";

/** A native control until scripts run, then a text box that searches a list. */
export function ComboboxControl({ className, ...options }: ComboboxInputOptions): ReactElement {
  const combobox = useComboboxInput(options);
  const { isPlain, standIn, clearButtonProps, status } = combobox;

  return (
    <>
      {!isPlain && (
        <ChipBox state={combobox} className={cn(clearButtonProps ? "pe-14" : "pe-8", className)}>
          <ChipInput data-slot="combobox-input" {...combobox.inputProps} />
          <span
            data-slot="combobox-buttons"
            className="absolute end-0 top-0 flex h-[calc(var(--formstead-control-height,2.25rem)-2px)] items-center"
          >
            {clearButtonProps && <RemoveButton {...clearButtonProps} />}
            <span
              data-slot="combobox-toggle"
              {...combobox.toggleProps}
              className="flex h-full w-8 cursor-default items-center justify-center text-muted-foreground"
            >
              <LineIcon path="m4 6 4 4 4-4" />
            </span>
          </span>
          <Popup {...combobox.popupProps}>
            <OptionList state={combobox} />
            {status && <OptionStatus status={status} />}
          </Popup>
        </ChipBox>
      )}
      {standIn && (
        <div hidden={!isPlain}>
          <StandIn standIn={standIn} className={className} />
        </div>
      )}
      {options.onCreate && <Notice>{combobox.notice}</Notice>}
      <HiddenInputs inputs={combobox.hiddenInputs} />
    </>
  );
}

interface StandInProps {
  standIn: NonNullable<ComboboxInputState["standIn"]>;
  className?: string;
}

function StandIn({ standIn, className }: StandInProps): ReactElement {
  const options = standIn.options.map((option) => <option key={option.value} {...option} />);
  if (standIn.selectProps) {
    return (
      <Select {...standIn.selectProps} className={className}>
        {options}
      </Select>
    );
  }
  return (
    <>
      <Input {...standIn.inputProps} className={className} />
      {standIn.datalistProps && <datalist {...standIn.datalistProps}>{options}</datalist>}
    </>
  );
}
