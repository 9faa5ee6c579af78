import { render, screen } from "@testing-library/react";
import { expect, it, onTestFinished, vi } from "vitest";
import { cdp, userEvent } from "vitest/browser";
import * as z from "zod";
import { FormFieldArray, FormFieldArrayHandle, FormRoot, TextField, useZodForm } from "formstead";
import { expectNoAxeViolations } from "../support/axe";

const schema = z.object({ stops: z.array(z.string()) });

function Route({ onSubmit }) {
  const form = useZodForm(schema, { defaultValues: { stops: ["a", "b", "c"] } });
  return (
    <FormRoot form={form} onSubmit={onSubmit} style={{ width: 360 }}>
      <FormFieldArray name="stops" label="Route" rowLabel="Stop" dragHandle={FormFieldArrayHandle}>
        {(row) => <TextField name={row.name} label={row.label} />}
      </FormFieldArray>
      <button>Save</button>
    </FormRoot>
  );
}

const handle = (position) =>
  screen.getByRole("button", { name: new RegExp(`^Reorder stop ${position}`) });
const shown = () => screen.getAllByRole<HTMLInputElement>("textbox").map(({ value }) => value);

async function expectOrder(onSubmit, stops) {
  await expect.poll(shown).toEqual(stops);
  document.forms[0]!.requestSubmit();
  await expect.poll(() => onSubmit.mock.lastCall?.[0]).toEqual({ stops });
}

/** An element's middle in the browser's own window, around the test's frame. */
function pointOf(element: Element) {
  const frame = frameElement!.getBoundingClientRect();
  const scale = frame.width / innerWidth;
  const { x, y, width, height } = element.getBoundingClientRect();
  return { x: frame.x + (x + width / 2) * scale, y: frame.y + (y + height / 2) * scale };
}

const mouse = (type) => (point) =>
  cdp().send("Input.dispatchMouseEvent", { type, ...point, button: "left", clickCount: 1 });
const touch = (type) => (point) =>
  cdp().send("Input.dispatchTouchEvent", { type, touchPoints: type === "touchEnd" ? [] : [point] });

it.each([
  ["mouse", mouse("mousePressed"), mouse("mouseMoved"), mouse("mouseReleased")],
  ["touch", touch("touchStart"), touch("touchMove"), touch("touchEnd")],
])("drags a row by %s", async (kind, press, move, release) => {
  await cdp().send("Emulation.setTouchEmulationEnabled", { enabled: kind === "touch" });
  onTestFinished(
    async () => void (await cdp().send("Emulation.setTouchEmulationEnabled", { enabled: false })),
  );
  const onSubmit = vi.fn();
  render(<Route onSubmit={onSubmit} />);
  const { default: Sortable } = await import("sortablejs");
  const list = screen.getByRole("group", { name: "Route" });
  await expect.poll(() => Sortable.get(list)).toBeTruthy();

  const [from, to] = [pointOf(handle(1)), pointOf(handle(3))];
  await press(from);
  await move({ ...from, y: from.y + 20 });
  let nudge = 0;
  await vi.waitFor(
    async () => {
      await move({ ...to, y: to.y + (nudge++ % 2) });
      expect(
        [...list.querySelectorAll<HTMLInputElement>("input:not([type=hidden])")][2],
      ).toHaveValue("a");
    },
    { timeout: 8000 },
  );
  const lifted = getComputedStyle(document.querySelector("[data-lifted]")!);
  expect(lifted.opacity).toBe("1");
  expect(lifted.backgroundColor).not.toBe("rgba(0, 0, 0, 0)");
  await release(to);
  await screen.findByText("Stop 1 moved to position 3 of 3");
  await expectOrder(onSubmit, ["b", "c", "a"]);
});

it("moves a row by keyboard, and keeps focus on its handle", async () => {
  const onSubmit = vi.fn();
  render(<Route onSubmit={onSubmit} />);
  handle(1).focus();
  await userEvent.keyboard("{ArrowUp}{End}{ArrowUp}");
  expect(handle(2)).toHaveFocus();
  await expectOrder(onSubmit, ["b", "a", "c"]);
  await expectNoAxeViolations(document.forms[0]!);
});
