import {
  Button,
  CheckboxField,
  ComboboxField,
  FormActions,
  FormRow,
  FormSubmit,
  RadioGroupField,
  SliderField,
  SwitchField,
  TagsField,
  TextField,
} from "formstead";
import { use, type ReactElement } from "react";
import * as z from "zod";
import { StagedForm } from "../../support/staged-form";
import { StoryLanguage } from "../../support/story-language";

const shape = {
  title: z.string(),
  shelf: z.string().length(4),
  number: z.string(),
  room: z.string(),
  tags: z.array(z.string()),
  condition: z.string(),
  discount: z.int().min(0).max(100),
  listed: z.boolean(),
  offers: z.boolean(),
};
const values = {
  title: "Oak stool",
  shelf: "A7",
  number: "ST-2041",
  room: "Kitchen",
  tags: ["oak", "handmade"],
  condition: "Used",
  discount: 30,
  listed: true,
  offers: true,
};
const optionsOf = (...labels: string[]) => labels.map((label) => ({ label, value: label }));

/** A form in which every colour token shows. */
export function SampleForm(): ReactElement {
  return (
    <div
      dir={use(StoryLanguage).dir}
      className="rounded-lg border border-border bg-card p-4 text-card-foreground sm:p-6"
    >
      <StagedForm shape={shape} values={values} then="validate">
        <FormRow>
          <TextField name="title" label="Title" description="Shown in search results." />
          <TextField name="shelf" label="Shelf" />
        </FormRow>
        <FormRow>
          <ComboboxField name="room" label="Room" options={optionsOf("Hall", "Kitchen", "Study")} />
          <TextField name="number" label="Item number" readOnly />
        </FormRow>
        <FormRow>
          <TagsField name="tags" label="Tags" />
          <RadioGroupField
            name="condition"
            label="Condition"
            variant="segmented"
            options={optionsOf("New", "Used", "Worn")}
          />
        </FormRow>
        <SliderField name="discount" label="Discount" formatValue={(value) => `${value}%`} />
        <FormRow>
          <CheckboxField name="listed" label="Listed" />
          <SwitchField name="offers" label="Accept offers" />
        </FormRow>
        <FormActions>
          <Button type="reset" variant="secondary">
            Reset
          </Button>
          <FormSubmit>Save</FormSubmit>
        </FormActions>
      </StagedForm>
    </div>
  );
}
