import { FormCheck } from "formstead";
import type { ReactElement, ReactNode } from "react";
import { expect, waitFor, within } from "storybook/test";
import type { ZodType } from "zod";
import { EachState } from "../state-grid";
import { forever, StagedForm, type StagedFormProps } from "./staged-form";

export interface FieldState {
  name: "value";
  disabled?: boolean;
  readOnly?: boolean;
  children?: ReactNode;
}

interface FieldStatesProps {
  schema: ZodType;
  /** A value that the schema accepts. */
  value: unknown;
  /** One that it refuses, if a blank will not do. */
  invalid?: unknown;
  children: (state: FieldState) => ReactNode;
}

type Stage = Partial<StagedFormProps> & { field?: Omit<FieldState, "name"> };

/** Undoes the story's controls for value, error and state, which are about one field. */
const PLAIN = { disabled: false, readOnly: false, children: undefined };

/** One field in each of its states, side by side. Each has a form of its own, and can be used. */
export function FieldStates({ schema, value, invalid, children }: FieldStatesProps): ReactElement {
  const values = { value };
  const stages: Record<string, Stage> = {
    Empty: {},
    Filled: { values },
    Focused: { values },
    Invalid: { values: { value: invalid }, then: "validate" },
    Disabled: { values, field: { disabled: true } },
    "Read-only": { values, field: { readOnly: true } },
    Pending: { entered: values, field: { children: <FormCheck check={forever} debounce={0} /> } },
  };
  return (
    <EachState of={stages}>
      {({ field, ...stage }) => (
        <StagedForm shape={{ value: schema }} {...stage}>
          {children({ name: "value", ...PLAIN, ...field })}
        </StagedForm>
      )}
    </EachState>
  );
}

/** The play function of a FieldStates: each cell is in the state that its caption claims. */
export async function expectFieldStates({
  canvasElement,
}: {
  canvasElement: HTMLElement;
}): Promise<void> {
  const find = (caption: string, selector: string): Element | null =>
    within(canvasElement).getByText(caption).closest("figure")!.querySelector(selector);

  await waitFor(
    () => {
      expect(find("Invalid", "[data-slot=form-message]")).not.toBeEmptyDOMElement();
      expect(find("Pending", "[data-state=pending]")).toBeInTheDocument();
    },
    { timeout: 5000 },
  );
  await expect(find("Filled", "[data-invalid]")).toBeNull();
  await expect(find("Disabled", ":disabled")).toBeInTheDocument();
  await expect(
    find("Read-only", "[readonly], [aria-readonly=true], [type=file][aria-disabled]"),
  ).toBeInTheDocument();
  const isOutlined = (caption: string): boolean =>
    [...find(caption, "form")!.querySelectorAll("*")].some(
      (one) =>
        getComputedStyle(one).outlineStyle === "solid" &&
        getComputedStyle(one).outlineWidth === "2px",
    );
  // A slider's ring is on its thumb, whose style a script cannot read.
  if (find("Focused", "[type=range]")) return;
  await expect([isOutlined("Filled"), isOutlined("Focused")]).toEqual([false, true]);
}
