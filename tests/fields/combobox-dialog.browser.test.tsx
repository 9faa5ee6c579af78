import { screen } from "@testing-library/react";
import { Dialog } from "radix-ui";
import type { ReactNode } from "react";
import { expect, test } from "vitest";
import { userEvent } from "vitest/browser";
import { city, input, listed, one, option } from "./combobox-harness";
import { press, show } from "./rich-harness";

const options = Array.from({ length: 60 }, (_, value) => ({ value, label: `Place ${value}` }));
// Short, clipping and transformed: each of these would trap a list that is merely positioned.
const tight = {
  position: "fixed",
  top: 40,
  width: 256,
  height: 80,
  translate: "20px",
  overflow: "hidden",
} as const;

const dialogs = {
  native: (field: ReactNode) => (
    <dialog style={tight} ref={(dialog) => void (dialog?.open || dialog?.showModal())}>
      {field}
    </dialog>
  ),
  Radix: (field: ReactNode) => (
    <Dialog.Root defaultOpen>
      <Dialog.Portal>
        <Dialog.Overlay style={{ position: "fixed", inset: 0 }} />
        <Dialog.Content style={tight} aria-describedby={undefined}>
          <Dialog.Title className="sr-only">Trip</Dialog.Title>
          {field}
        </Dialog.Content>
      </Dialog.Portal>
    </Dialog.Root>
  ),
};

test.each(Object.entries(dialogs))("in a %s modal dialog", async (_, wrap) => {
  const { form } = show(wrap(city({ options })), { schema: one });
  await userEvent.type(input(), "place");
  const list = screen.getByRole("listbox");
  const { x, bottom } = list.getBoundingClientRect();
  expect(bottom).toBeGreaterThan(screen.getByRole("dialog").getBoundingClientRect().bottom + 100);
  expect(list.contains(document.elementFromPoint(x + 20, bottom - 10))).toBe(true);

  await userEvent.wheel(list, { delta: { y: 300 } });
  await expect.poll(() => list.scrollTop).toBeGreaterThan(200);
  await userEvent.click(option("Place 15"));
  expect(form.getValues("city")).toBe(15);

  await press("{ArrowDown}");
  expect(listed()).toHaveLength(60);
  await press("{Escape}");
  expect([listed(), !!screen.queryByRole("dialog")]).toEqual([[], true]);
  await press("{Escape}");
  await expect.poll(() => screen.queryByRole("dialog")).toBeNull();
  expect(form.getValues("city")).toBe(15);
});

test("near the bottom edge the list opens upwards", async () => {
  show(<div style={{ position: "fixed", bottom: 8 }}>{city({ options })}</div>);
  await userEvent.click(input());
  const { top, bottom } = screen.getByRole("listbox").getBoundingClientRect();
  expect(top).toBeGreaterThan(0);
  expect(bottom).toBeLessThan(input().getBoundingClientRect().top);
});
