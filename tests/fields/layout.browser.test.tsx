import { render, screen } from "@testing-library/react";
import { describe, expect, it } from "vitest";
import * as z from "zod";
import {
  FormActions,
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
