import { render, screen } from "@testing-library/react";
import { Profiler } from "react";
import { useFormContext } from "react-hook-form";
import { describe, expect, it } from "vitest";
import { userEvent } from "vitest/browser";
import { z } from "zod";
import {
  FormCheck,
  FormError,
  FormErrorSummary,
  FormHoneypot,
  FormRoot,
  FormsteadProvider,
  FormSubmit,
} from "formstead";
import { strings as french } from "formstead/locales/fr";
import { expectNoAxeViolations } from "../support/axe";
import { conformance } from "../support/conformance";
import { Harness, Item } from "../chain/harness";
import {
  App,
  box,
  button,
  deferred,
  errorOf,
  mount,
  pause,
  reply,
  save,
  state,
  Text,
} from "./harness";

const schema = z.object({
  a: z.string("Enter a"),
  b: z.string("Enter b"),
  c: z.string().optional(),
});
const failed = { lastResult: reply({ formErrors: ["No"] }) };

conformance("FormRoot", {
  slot: "form-root",
  render: (props) => <App schema={schema} {...props} />,
});
for (const [slot, Part] of Object.entries({
  "form-error": FormError,
  "form-error-summary": FormErrorSummary,
  "form-submit": FormSubmit,
  "form-honeypot": FormHoneypot,
})) {
  conformance(Part.name, {
    slot,
    render: (props) => (
      <App schema={schema} options={failed}>
        <Part {...props} />
      </App>
    ),
  });
}
conformance("FormCheck", {
  slot: "form-check",
  render: (props) => (
    <App schema={schema}>
      <Text name="a">
        <FormCheck check={async () => null} {...props} />
      </Text>
    </App>
  ),
});

describe("FormErrorSummary", () => {
  const summary = () => screen.getByRole("group", { name: "There is a problem" });
  const entries = () => screen.queryAllByRole("listitem").map((item) => item.textContent);

  it("takes focus, lists errors as the page orders them, and links each to its control", async () => {
    const ruled = schema.refine(() => false, { error: "Not today", when: () => true });
    mount(
      ruled,
      <>
        <FormErrorSummary />
        <Text name="b" />
        <div style={{ height: 2000 }} />
        <Text name="a" />
        <div style={{ height: 2000 }} />
      </>,
    );
    const focused: unknown[] = [];
    document.forms[0]!.addEventListener("focusin", (event) => focused.push(event.target));
    await save();
    await expect.element(await screen.findByRole("group")).toHaveFocus();
    expect(focused).toEqual([button(), summary()]);
    expect(entries()).toEqual(["Not today", "Enter b", "Enter a"]);
    expect(summary()).toHaveAccessibleDescription(/Not today.*Enter b.*Enter a/);
    expect(screen.queryByRole("alert")).toBeNull();
    expect(
      [...document.querySelectorAll('[aria-live="polite"]')].map((one) => one.textContent).join(""),
    ).toBe("");
    await expectNoAxeViolations(document.forms[0]!);

    await userEvent.click(screen.getByRole("link", { name: "Enter a" }));
    expect(box("a")).toHaveFocus();
    expect(Math.round(screen.getByText("a").getBoundingClientRect().top)).toBe(0);
    await userEvent.keyboard("x");
    await expect.poll(entries).toEqual(["Not today", "Enter b"]);
    expect(box("a")).toHaveFocus();
    await save();
    await expect.element(summary()).toHaveFocus();
  });

  it("says which field each entry is about", async () => {
    mount(
      z.object({ town: z.string(), code: z.string("Enter a code") }),
      <>
        <FormErrorSummary />
        <Text name="town" />
        <Text name="code" />
      </>,
      { marker: "required" },
    );
    await save();
    await screen.findByRole("link", { name: "Required", description: "town" });
    expect(
      screen.getAllByRole("listitem").map((item) => getComputedStyle(item, "::before").content),
    ).toEqual(['"town: "', '"code: "']);
  });

  it("does not render for a key that changes no error", async () => {
    let renders = 0;
    mount(
      z.object({ a: z.string(), b: z.string() }),
      <>
        <Profiler id="summary" onRender={() => renders++}>
          <FormErrorSummary />
        </Profiler>
        <Text name="a" />
        <Text name="b" />
      </>,
    );
    await save();
    await expect.poll(() => screen.queryAllByRole("listitem")).toHaveLength(2);
    await userEvent.type(box("a"), "x");
    await expect.poll(() => screen.queryAllByRole("listitem")).toHaveLength(1);
    await pause();
    renders = 0;
    await userEvent.keyboard("yz");
    await pause();
    expect(renders).toBe(0);
  });

  it("puts the language's own colon after a label", async () => {
    render(
      <FormsteadProvider strings={french}>
        <App schema={z.object({ ville: z.string() })}>
          <FormErrorSummary />
          <Text name="ville" />
        </App>
      </FormsteadProvider>,
    );
    await save();
    const entry = await screen.findByRole("listitem");
    expect(getComputedStyle(entry, "::before").content).toBe('"ville\u00a0: "');
  });

  it("waits for a submit, and lists inputs from `register` too", async () => {
    const Registered = () => <input aria-label="b" {...useFormContext().register("b")} />;
    mount(
      schema,
      <>
        <FormErrorSummary />
        <Registered />
        <Text name="a" />
      </>,
      { options: { mode: "onBlur" } },
    );
    await userEvent.type(box("a"), "{Tab}");
    await expect.poll(() => errorOf("a")).toBe("Enter a");
    await pause();
    expect(entries()).toEqual([]);
    await save();
    await userEvent.click(await screen.findByRole("link", { name: "Enter b" }));
    expect(box("b")).toHaveFocus();
  });

  it("works under plain useForm and a plain form element", async () => {
    render(
      <Harness>
        <FormErrorSummary />
        <Item>{null}</Item>
      </Harness>,
    );
    await save();
    await expect.element(await screen.findByRole("group")).toHaveFocus();
    expect(entries()).toEqual(["Enter a"]);
  });
});

it("leaves focus alone with shouldFocusError: false", async () => {
  mount(schema, <Text name="a" />, { options: { shouldFocusError: false } });
  await save();
  await expect.poll(state).toBe("error");
  await pause();
  expect(button()).toHaveFocus();
});

it("shows its states only on the button that was pressed", async () => {
  const answer = deferred();
  const intents: string[] = [];
  mount(
    z.object({}),
    <FormSubmit intent="send" pendingLabel="Wait" successLabel="Sent">
      Send
    </FormSubmit>,
    {
      onSubmit: (_, __, { intent }) => (intents.push(intent), answer.promise),
    },
  );
  await userEvent.click(button("Send"));
  await screen.findByText("Sending…");
  expect([button("Wait").dataset.state, state(), button().ariaDisabled]).toEqual([
    "pending",
    "idle",
    "true",
  ]);
  answer.resolve();
  await screen.findByRole("button", { name: "Sent" });
  await save();
  await expect.poll(() => intents).toEqual(["send", "submit"]);
});

it.each([
  {},
  {
    pendingLabel: "Sending it now…",
    successLabel: <b>Sent</b>,
    errorLabel: "Try it again, please",
  },
])("keeps the submit button's width in every state (%#)", async (labels) => {
  let answer = deferred();
  mount(
    z.object({}),
    <FormSubmit intent="send" data-testid="send" style={{ justifySelf: "start" }} {...labels}>
      Send
    </FormSubmit>,
    { onSubmit: () => answer.promise },
  );
  const send = screen.getByTestId("send");
  const { width } = send.getBoundingClientRect();
  expect(send).toHaveAccessibleName("Send");
  async function expectSameWidth(state) {
    await expect.poll(() => send.dataset.state).toBe(state);
    expect(send.getBoundingClientRect().width).toBeCloseTo(width, 1);
  }
  await userEvent.click(send);
  await expectSameWidth("pending");
  answer.resolve({ formErrors: ["No"] });
  await expectSameWidth("error");
  answer = deferred();
  answer.resolve();
  await userEvent.click(send);
  await expectSameWidth("success");
});

it.each([
  ["required", ["a *", "c"]],
  ["optional", ["a", "c (optional)"]],
] as const)("marks the %s fields from the schema", (marker, labels) => {
  mount(
    schema,
    <>
      <Text name="a" />
      <Text name="c" />
    </>,
    { marker },
  );
  expect([...document.querySelectorAll("label")].map((label) => label.textContent)).toEqual(labels);
});

it("translates strings and messages through nested providers", async () => {
  render(
    <FormsteadProvider
      strings={{ errorSummaryTitle: "Problem" }}
      messages={{ required: "Pflichtfeld" }}
    >
      <FormsteadProvider strings={{ optionalMarker: "(freiwillig)" }}>
        <App schema={z.object({ a: z.string(), c: z.string().optional() })} marker="optional">
          <FormErrorSummary />
          <Text name="a" />
          <Text name="c" />
        </App>
      </FormsteadProvider>
    </FormsteadProvider>,
  );
  await save();
  await screen.findByRole("heading", { name: "Problem" });
  expect(errorOf("a")).toBe("Pflichtfeld");
  expect(box("c (freiwillig)")).toBeVisible();
});

it.each([
  [<FormSubmit key={0} />, "FormSubmit is outside <Form"],
  [<FormRoot key={0} form={undefined as never} />, "FormRoot needs the form"],
  [
    <Harness key={0}>
      <Item>
        <FormCheck check={async () => null} />
      </Item>
    </Harness>,
    "FormCheck needs useZodForm",
  ],
])("names the fix for misuse %#", (tree, message) => {
  expect(() => render(tree)).toThrow(message);
});
