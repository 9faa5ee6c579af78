import { expect, onTestFinished, test, vi } from "vitest";
import { userEvent } from "vitest/browser";
import * as z from "zod";
import { FormLeaveGuard, FormReview } from "formstead";
import { box, errorOf, mount, save, Text } from "./harness";

// A form element lists its inputs as properties, and those hide its own methods.
const NAMES = ["matches", "closest", "contains", "elements", "submit", "reset", "action", "length"];

function watchErrors() {
  const errors: string[] = [];
  const onError = (event: ErrorEvent) => void errors.push(event.message);
  addEventListener("error", onError);
  onTestFinished(() => removeEventListener("error", onError));
  return errors;
}

test.for(NAMES)("a field called %s takes focus, shows its error and is saved", async (name) => {
  const errors = watchErrors();
  const { saved } = mount(
    z.object({ [name]: z.string() }),
    <>
      <FormLeaveGuard />
      <details>
        <Text name={name} />
      </details>
      <aside>Elsewhere</aside>
    </>,
  );
  await save();
  await vi.waitFor(() => expect(document.activeElement).toBe(box(name)));
  expect(errorOf(name)).toBe("Required");

  await userEvent.fill(box(name), "3");
  await userEvent.click(document.querySelector("aside")!);
  await save();
  await vi.waitFor(() => expect(saved).toEqual([{ [name]: "3" }]));
  expect(errors).toEqual([]);
});

test.for(NAMES)("a field called %s is listed in a review of the whole form", async (name) => {
  mount(
    z.object({ [name]: z.string() }),
    <>
      <Text name={name} />
      <FormReview />
    </>,
    { options: { defaultValues: { [name]: "peanuts" } } },
  );
  await vi.waitFor(() => expect(document.querySelector("dd")).toHaveTextContent("peanuts"));
});
