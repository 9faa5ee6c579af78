import { act, render, within } from "@testing-library/react";
import type { ReactNode } from "react";
import { hydrateRoot } from "react-dom/client";
import { renderToString } from "react-dom/server";
import { expect, onTestFinished, test } from "vitest";
import { userEvent } from "vitest/browser";
import * as z from "zod";
import { FormErrorSummary, FormFieldArray, TextareaField, TextField } from "formstead";
import { App } from "../form/harness";

// The parts of a form. The fields' own suite, and `npm run test:engines`, put each field in one.

function shadowContainer() {
  const host = document.body.appendChild(document.createElement("div"));
  onTestFinished(() => host.remove());
  const root = host.attachShadow({ mode: "open" });
  return { root, container: root.appendChild(document.createElement("div")) };
}

function mount(children: ReactNode) {
  const { root, container } = shadowContainer();
  const schema = z.object({ rows: z.array(z.object({ cell: z.string("Fill it in") })) });
  render(
    <App schema={schema} options={{ defaultValues: { rows: [{}] } }} onSubmit={() => {}}>
      {children}
      <FormFieldArray name="rows" label="Rows" rowLabel="Line">
        {(row) => <TextField name={`${row.name}.cell`} label={`Cell ${row.index + 1}`} />}
      </FormFieldArray>
    </App>,
    { container },
  );
  const page = within(container);
  return {
    page,
    press: (name: string) => userEvent.click(page.getByRole("button", { name })),
    expectFocus: (role: string, name: string) =>
      expect.poll(() => root.activeElement === page.getByRole(role, { name })).toBe(true),
  };
}

test("the summary takes focus, and its link leads to the field", async () => {
  const { page, press, expectFocus } = mount(<FormErrorSummary />);
  await press("Save");
  await expectFocus("group", "There is a problem");
  await userEvent.click(page.getByRole("link"));
  await expectFocus("textbox", "Cell 1");
});

test("focus follows a list's edits", async () => {
  const { press, expectFocus } = mount(null);
  await press("Add line");
  await expectFocus("textbox", "Cell 2");
  await press("Move line 1 down");
  await expectFocus("button", "Move line 2 down");
  await press("Remove line 2");
  await expectFocus("button", "Remove line 1");
});

test("text that was typed before hydration is kept", async () => {
  const { container } = shadowContainer();
  const saved: unknown[] = [];
  const page = (
    <App
      schema={z.object({ story: z.string() })}
      options={{ defaultValues: { story: "Once" } }}
      onSubmit={(values) => void saved.push(values)}
    >
      <TextareaField name="story" label="Story" />
    </App>
  );
  container.innerHTML = renderToString(page);
  await userEvent.fill(within(container).getByRole("textbox"), "Twice");
  const root = await act(async () => hydrateRoot(container, page));
  onTestFinished(() => act(() => root.unmount()));
  await userEvent.click(within(container).getByRole("button"));
  await expect.poll(() => saved).toEqual([{ story: "Twice" }]);
});
