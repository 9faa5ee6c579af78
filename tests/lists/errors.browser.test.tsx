import { act, screen } from "@testing-library/react";
import { describe, expect, test } from "vitest";
import { userEvent } from "vitest/browser";
import { z } from "zod";
import {
  CheckboxField,
  FormErrorSummary,
  FormFieldArray,
  FormFieldset,
  FormWhen,
  TextField,
} from "formstead";
import { deferred, pause } from "../form/harness";
import { expectNoAxeViolations } from "../support/axe";
import { danglingIds } from "../support/links";
import {
  bothHooks,
  boxes,
  errors,
  group,
  guest,
  Guests,
  guestsCalled,
  mountWith,
  party,
  said,
  tap,
} from "./harness";

const pair = z.object({ guests: z.array(guest).min(2, "Invite two") });
const start = (...names: string[]) => ({ defaultValues: guestsCalled(...names) });
const listError = () => said(group("Guests"));

describe.each(bothHooks)("under %s", (hook) => {
  test("an error follows its row, and a new row is clean", async () => {
    mountWith(hook, party, start("a", "", "c"), <Guests />);
    await tap("Save");
    await expect.poll(errors).toEqual(["", "Name the guest", ""]);
    await expect.poll(() => document.activeElement).toBe(boxes()[1]);
    await tap("Move guest 2 down");
    expect(errors()).toEqual(["", "", "Name the guest"]);
    await tap("Remove guest 1");
    await tap("Add guest");
    await tap("Move guest 3 up");
    await pause();
    expect(errors()).toEqual(["", "", "Name the guest"]);
    expect(listError()).toBe("");
    await tap("Remove guest 3");
    await tap("Add guest");
    await pause();
    expect(errors()).toEqual(["", "", ""]);
  });

  test("the server's error follows its row until that value changes", async () => {
    const onSubmit = () => ({ fieldErrors: { "guests.1.name": ["Banned"], guests: ["Full"] } });
    mountWith(hook, party, start("a", "b", "c"), <Guests />, { onSubmit });
    await tap("Save");
    await expect.poll(listError).toBe("Full");
    await tap("Remove guest 1");
    await tap("Add guest");
    await expect.poll(listError).toBe("");
    expect(errors()).toEqual(["Banned", "", ""]);
    await userEvent.type(boxes()[0]!, "x");
    await expect.poll(errors).toEqual(["", "", ""]);
  });

  test("a late answer does not blame the row that has taken another's place", async () => {
    const answer = deferred<object>();
    mountWith(hook, party, start("a", "b", "c"), <Guests />, { onSubmit: () => answer.promise });
    await tap("Save");
    await tap("Move guest 2 down");
    answer.resolve({ fieldErrors: { "guests.0.name": ["Early"], "guests.1.name": ["Late"] } });
    await expect.poll(errors).toEqual(["Early", "", ""]);
  });

  test("a list that needs two rows says so with none and with one", async () => {
    mountWith(hook, pair, start(), <Guests min={0} />);
    await tap("Save");
    await expect.poll(listError).toBe("Invite two");
    await expect.poll(() => document.activeElement).toBe(group("Guests"));
    await tap("Add guest");
    await tap("Save");
    await expect.poll(errors).toEqual(["Name the guest"]);
    expect(listError()).toBe("Invite two");
    await expectNoAxeViolations();

    await tap("Add guest");
    await expect.poll(listError).toBe("");
    expect(errors()).toEqual(["Name the guest", ""]);
    await tap("Remove guest 2");
    await expect.poll(listError).toBe("Invite two");
    expect(errors()).toEqual(["Name the guest"]);
  });

  test("the list's own error and those of all its rows outlast an edit together", async () => {
    const many = z.object({ guests: z.array(guest).min(9, "Invite nine") });
    mountWith(hook, many, start("", "b", ""), <Guests />);
    await tap("Save");
    await expect.poll(listError).toBe("Invite nine");
    await tap("Move guest 1 down");
    await tap("Add guest");
    await pause();
    expect(errors()).toEqual(["", "Name the guest", "Name the guest", ""]);
    expect(listError()).toBe("Invite nine");
  });

  test("before a submit, an edit raises no error", async () => {
    mountWith(hook, pair, start(), <Guests />);
    await tap("Add guest");
    await pause();
    expect([listError(), ...errors()]).toEqual(["", ""]);
  });

  test("a rule across rows is judged again when one goes", async () => {
    const unique = z.array(guest).superRefine((rows, context) => {
      const index = rows.findIndex((row, i) => rows.findIndex((r) => r.name === row.name) < i);
      if (index > 0) context.addIssue({ code: "custom", message: "Twice", path: [index, "name"] });
    });
    mountWith(hook, z.object({ guests: unique }), start("a", "a"), <Guests />);
    await tap("Save");
    await expect.poll(errors).toEqual(["", "Twice"]);
    await tap("Remove guest 1");
    await expect.poll(errors).toEqual([""]);
  });

  test("a row shows its own error, and that of a value with no field", async () => {
    const row = guest.extend({ id: z.string("No id") }).refine(({ name }) => name !== "x", "No x");
    const guests = [{ name: "x", id: "1" }, { name: "b" }];
    mountWith(hook, z.object({ guests: z.array(row) }), { defaultValues: { guests } }, <Guests />);
    const rowErrors = () => [said(group("Guest 1")), said(group("Guest 2"))];
    await tap("Save");
    await expect.poll(rowErrors).toEqual(["No x", "No id"]);
    await tap("Move guest 1 down");
    await pause();
    expect(rowErrors()).toEqual(["No id", "No x"]);
    expect(screen.getAllByText("No x")).toHaveLength(1);
  });

  test("rows that setValue takes away leave no error behind", async () => {
    const { form } = mountWith(hook, party, start("a", ""), <Guests />);
    await tap("Save");
    await expect.poll(errors).toEqual(["", "Name the guest"]);
    act(() => form.setValue("guests", [{ name: "a" }]));
    expect(form.getErrors()).toEqual({});
  });

  test("a fieldset shows its object's error, and the summary leads to it", async () => {
    const stay = z
      .object({ from: z.string(), to: z.string().min(1, "Say when") })
      .refine(({ from, to }) => from <= to, "End after the start");
    mountWith(
      hook,
      z.object({ stay }),
      { defaultValues: { stay: { from: "2", to: "1" } } },
      <>
        <FormErrorSummary />
        <FormFieldset name="stay" label="Stay" description="Nights.">
          <TextField name="stay.from" label="From" />
          <TextField name="stay.to" label="To" />
        </FormFieldset>
      </>,
    );
    await tap("Save");
    await expect.poll(() => said(group("Stay"))).toBe("Nights. End after the start");
    await userEvent.click(await screen.findByRole("link", { name: "End after the start" }));
    expect(group("Stay")).toHaveFocus();
    expect(danglingIds()).toEqual([]);
    await expectNoAxeViolations();
  });
});

test("a fieldset's error clears as its fields are put right", async () => {
  const stay = z
    .object({ from: z.string(), to: z.string() })
    .refine((s) => s.from <= s.to, "Order");
  mountWith(
    "useZodForm",
    z.object({ stay }),
    { defaultValues: { stay: { from: "2", to: "1" } } },
    <FormFieldset name="stay" label="Stay">
      <TextField name="stay.from" label="From" />
      <TextField name="stay.to" label="To" />
    </FormFieldset>,
  );
  await tap("Save");
  await expect.poll(() => said(group("Stay"))).toBe("Order");
  await userEvent.fill(boxes()[1]!, "3");
  await expect.poll(() => said(group("Stay"))).toBe("");
});

test("a list in a hidden branch is not judged, and keeps its rows", async () => {
  const { saved } = mountWith(
    "useZodForm",
    z.object({ more: z.boolean(), guests: z.array(guest).optional() }),
    start("a", ""),
    <>
      <CheckboxField name="more" label="More" />
      <FormWhen name="more" is={true}>
        <Guests />
      </FormWhen>
    </>,
  );
  await tap("Save");
  await expect.poll(() => saved).toEqual([{ more: false }]);
  await userEvent.click(screen.getByRole("checkbox"));
  expect(boxes()).toHaveLength(2);
});

test("a plain value's error shows once, on its field", async () => {
  mountWith(
    "useZodForm",
    z.object({ emails: z.array(z.email("Not an address")) }),
    { defaultValues: { emails: ["a@b.co", "x"] } },
    <FormFieldArray name="emails" label="Emails" rowLabel="Email">
      {(row) => <TextField name={row.name} label={row.label} />}
    </FormFieldArray>,
  );
  await tap("Save");
  await expect.poll(errors).toEqual(["", "Not an address"]);
  await tap("Move email 2 up");
  await pause();
  expect(errors()).toEqual(["Not an address", ""]);
  expect(screen.getAllByText("Not an address")).toHaveLength(1);
});
