import { render, screen } from "@testing-library/react";
import { describe, expect, it } from "vitest";
import { userEvent } from "vitest/browser";
import * as z from "zod";
import {
  FormActions,
  FormErrorSummary,
  FormFieldArray,
  FormFieldset,
  FormRoot,
  FormRow,
  FormSection,
  FormSubmit,
  RadioGroupField,
  SwitchField,
  TextField,
  useZodForm,
} from "formstead";
import { expectNoAxeViolations } from "../support/axe";
import { conformance } from "../support/conformance";

conformance("FormRow", { slot: "form-row", render: (props) => <FormRow {...props} /> });
conformance("FormActions", { slot: "form-actions", render: (props) => <FormActions {...props} /> });
conformance("FormSection", {
  slot: "form-section",
  render: (props) => <FormSection heading="Profile" {...props} />,
});

const schema = z.object({ a: z.string(), b: z.string(), plan: z.string(), alerts: z.boolean() });

function Page({ width = 640, ...props }) {
  return <FormRoot form={useZodForm(schema)} style={{ width }} {...props} />;
}

const box = (role, name) => screen.getByRole(role, { name }).getBoundingClientRect();
const pair = (
  <>
    <TextField name="a" label="A" />
    <TextField name="b" label="B" />
  </>
);

describe("FormSection", () => {
  it("is named by its heading, at the level that it is given", async () => {
    render(
      <Page>
        <FormSection heading="Profile" description="Others see this." level={3}>
          {pair}
        </FormSection>
      </Page>,
    );
    const section = screen.getByRole("region", { name: "Profile" });
    expect(section).toContainElement(screen.getByRole("heading", { level: 3 }));
    await expectNoAxeViolations(section);
  });

  it.each([
    [800, true],
    [360, false],
  ])("at %d px, has its heading beside the fields: %s", (width, isBeside) => {
    render(
      <Page width={width}>
        <FormSection heading="Profile" headingPosition="side">
          {pair}
        </FormSection>
      </Page>,
    );
    expect(box("textbox", "A").left > box("heading", "Profile").right).toBe(isBeside);
    expect(box("textbox", "A").width).toBeLessThanOrEqual(width);
  });
});

it.each(["ltr", "rtl"])("lines controls and buttons up beside side labels (%s)", (dir) => {
  render(
    <Page dir={dir}>
      <FormSection heading="Profile" labelPosition="side">
        <TextField name="a" label="A label that is too long for one line" />
        <RadioGroupField name="plan" label="Plan" options={[{ value: "x", label: "Free" }]} />
        <SwitchField name="alerts" label="Alerts" />
        <FormActions>
          <FormSubmit>Save</FormSubmit>
        </FormActions>
      </FormSection>
    </Page>,
  );
  const starts = ["textbox", "radio", "switch", "button"].map(
    (role) => box(role, undefined)[dir === "rtl" ? "right" : "left"],
  );
  expect(new Set(starts).size).toBe(1);
  const edge = box("heading", "Profile")[dir === "rtl" ? "right" : "left"];
  expect(Math.abs(starts[0]! - edge)).toBe(168);
});

it("takes each setting from the nearest form, fieldset or field that has it", () => {
  render(
    <Page size="lg" labelPosition="side">
      <TextField name="plan" label="Plan" />
      <FormFieldset label="Small" size="sm">
        <TextField name="a" label="A" />
        <TextField name="b" label="B" size="default" labelPosition="top" />
      </FormFieldset>
      <FormSubmit>Save</FormSubmit>
    </Page>,
  );
  const boxes = ["Plan", "A", "B"].map((name) => box("textbox", name));
  expect(boxes.map(({ height }) => height)).toEqual([44, 32, 36]);
  expect(boxes.map(({ width }) => width)).toEqual([472, 472, 640]);
  expect(box("button", "Save").height).toBe(44);
});

describe("a list", () => {
  const lists = z.object({
    tags: z.array(z.string()),
    people: z.array(z.object({ n: z.string() })),
  });
  function Lists({ width = 640, ...layout }) {
    const form = useZodForm(lists, { defaultValues: { tags: [""], people: [{ n: "Ada" }] } });
    return (
      <FormRoot form={form} style={{ width }}>
        <FormErrorSummary />
        <FormFieldArray name="tags" label="Tags" rowLabel="Tag" {...layout}>
          {() => <TextField name="tags.0" label="Tag" />}
        </FormFieldArray>
        <FormFieldArray name="people" label="People" {...layout}>
          {() => <TextField name="people.0.n" label="Name" />}
        </FormFieldArray>
        <FormSubmit>Save</FormSubmit>
      </FormRoot>
    );
  }
  const middle = ({ top, height }) => top + height / 2;

  it.each([
    { labelPosition: "top", size: "lg" },
    { labelPosition: "hidden", size: "sm" },
    { labelPosition: "side", width: 556 },
    { labelPosition: "side", width: 555 },
    { labelPosition: "side", width: 488, movable: false },
  ])("sets a row's buttons beside its control with %o", (layout) => {
    render(<Lists {...layout} />);
    expect(middle(box("button", /Remove tag/i))).toBe(middle(box("textbox", "Tag")));
  });

  it("lines controls in a boxed row up with those outside it", () => {
    render(<Lists labelPosition="side" />);
    expect(box("textbox", "Name").left).toBe(box("textbox", "Tag").left);
  });

  it("names a field in the summary by its hidden label", async () => {
    render(<Lists labelPosition="hidden" />);
    await userEvent.click(screen.getByRole("button", { name: "Save" }));
    await screen.findByRole("link", { name: "Required", description: /Tag/ });
  });
});

describe("FormRow", () => {
  it("shares its width, lines a button up with the controls, and wraps", () => {
    const row = (
      <FormRow>
        {pair}
        <FormSubmit>Find</FormSubmit>
      </FormRow>
    );
    const { rerender } = render(<Page>{row}</Page>);
    const { top, width } = box("textbox", "A");
    expect(box("textbox", "B").top).toBe(top);
    expect(box("textbox", "B").width).toBeCloseTo(width, 0);
    expect(box("button", "Find").top).toBe(top);

    rerender(<Page labelPosition="side">{row}</Page>);
    expect(box("button", "Find").top).toBe(box("textbox", "A").top);

    rerender(<Page width={300}>{row}</Page>);
    expect(box("textbox", "B").top).toBeGreaterThan(box("textbox", "A").bottom);
  });

  it("lets a field set its own share", () => {
    render(
      <Page>
        <FormRow>
          <TextField name="a" label="A" className="basis-48" />
          <TextField name="b" label="B" />
        </FormRow>
      </Page>,
    );
    expect([box("textbox", "A").width, box("textbox", "B").width]).toEqual([328, 296]);
  });
});

it("keeps a sticky action bar in view in a long form", () => {
  render(
    <Page>
      {pair}
      <div style={{ height: 5000 }} />
      <FormActions sticky>
        <FormSubmit>Save</FormSubmit>
      </FormActions>
    </Page>,
  );
  expect(box("button", "Save").bottom).toBeLessThanOrEqual(innerHeight);
});
