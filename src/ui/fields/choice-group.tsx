"use client";

import {
  useId,
  type ChangeEventHandler,
  type ComponentProps,
  type ReactElement,
  type ReactNode,
} from "react";
import { FormLabel } from "../../core/chain/form-text";
import { Marked } from "../../core/form/use-schema-extras";
import { cn } from "../cn";
import type { Plan } from "../../schema/plan";
import { after, type ElementProps } from "./field-props";
import { optionText, type FieldOption } from "./options";

/** One box or radio button of a group. */
export interface ChoiceOption extends FieldOption {
  /** A hint beneath the option's label. */
  description?: ReactNode;
}

/** What CheckboxGroupField and RadioGroupField both take. Other props go to the `<fieldset>`. */
export interface ChoiceGroupProps extends ElementProps<"fieldset", "onChange"> {
  /** The choices, in order. */
  options: readonly ChoiceOption[];
  /** Stacks the options, or sets them in a row that wraps. @default "vertical" */
  orientation?: "vertical" | "horizontal";
  /** Keeps the choice as it is. It can still take focus, and is still posted. */
  readOnly?: boolean;
  /** Gets the change event of the option that was pressed. */
  onChange?: ChangeEventHandler<HTMLInputElement>;
}

interface Props
  extends
    Omit<ComponentProps<"fieldset">, "children">,
    Pick<ChoiceGroupProps, "options" | "orientation"> {
  legend: ReactNode;
  plan: Plan | undefined;
  /** Called when focus leaves the group, and not as it moves between options. */
  onLeave: () => void;
  /** Draws the control of one option, which takes these props. */
  children: (
    option: ChoiceOption,
    props: { value: string; "aria-describedby"?: string },
  ) => ReactNode;
}

/** A fieldset with a legend and a labelled control for each option. It goes in a FormControl. */
export function ChoiceGroup(props: Props): ReactElement {
  const { legend, plan, options, orientation, onLeave, className, children, ...fieldset } = props;
  const id = useId();

  return (
    <fieldset
      data-slot="choice-group"
      {...fieldset}
      className={cn(
        "m-0 flex min-w-0 gap-x-6 gap-y-2 border-0 p-0",
        orientation === "horizontal" ? "flex-wrap" : "flex-col",
        className,
      )}
      onBlur={after(fieldset.onBlur, ({ currentTarget, relatedTarget }) => {
        if (!currentTarget.contains(relatedTarget)) onLeave();
      })}
    >
      <FormLabel asChild htmlFor={undefined} className="mb-2 p-0">
        <legend>
          <Marked plan={plan}>{legend}</Marked>
        </legend>
      </FormLabel>
      {options.map((option, index) => {
        const value = optionText(option.value);
        const hintId = option.description ? `${id}-${index}` : undefined;
        return (
          <div key={value} data-slot="choice" className="grid justify-items-start gap-0.5 text-sm">
            <label
              data-slot="choice-label"
              className="m-0 flex items-start gap-2 has-disabled:cursor-not-allowed has-disabled:text-muted-foreground [&>input]:mt-0.5"
            >
              {children(option, { value, "aria-describedby": hintId })}
              <span>{option.label}</span>
            </label>
            {hintId && (
              <p
                data-slot="choice-description"
                id={hintId}
                className="m-0 ps-6 text-muted-foreground"
              >
                {option.description}
              </p>
            )}
          </div>
        );
      })}
    </fieldset>
  );
}
