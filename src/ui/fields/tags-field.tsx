"use client";

import {
  splitFieldProps,
  useTagsInput,
  type ElementProps,
  type FieldProps,
  type TagsInputOptions,
  type TagsOptions,
} from "formstead/core";
import type { ReactElement } from "react";
import type { FieldValues } from "react-hook-form";
import { ChipBox, ChipInput } from "../controls/chip-box";
import { HiddenInputs } from "../controls/hidden-inputs";
import { Input } from "../controls/input";
import { Notice } from "../controls/notice";
import { FormControl, FormField } from "../form";
import { FieldFrame } from "./field-frame";

export interface TagsFieldProps<Values extends FieldValues = FieldValues>
  extends
    FieldProps<Values, readonly string[]>,
    ElementProps<"input", "type" | "onChange">,
    TagsOptions {}

/** A list of short texts, typed one by one or pasted. */
export function TagsField<Values extends FieldValues>(props: TagsFieldProps<Values>): ReactElement {
  const { fieldProps, frameProps, controlProps, rest } = splitFieldProps(props);

  return (
    <FormField
      {...fieldProps}
      render={({ field }) => (
        <FieldFrame {...frameProps}>
          <FormControl {...controlProps}>
            <TagsControl {...rest} field={field} control={props.control} />
          </FormControl>
        </FieldFrame>
      )}
    />
  );
}

/** One text box with commas until scripts run, then chips. */
function TagsControl({ className, ...options }: TagsInputOptions): ReactElement {
  const tags = useTagsInput(options);

  return (
    <>
      {!tags.isPlain && (
        <ChipBox state={tags} className={className}>
          <ChipInput data-slot="tags-input" {...tags.inputProps} />
        </ChipBox>
      )}
      {tags.standInProps && (
        <div hidden={!tags.isPlain}>
          <Input {...tags.standInProps} className={className} />
        </div>
      )}
      <Notice>{tags.notice}</Notice>
      <HiddenInputs inputs={tags.hiddenInputs} />
    </>
  );
}
