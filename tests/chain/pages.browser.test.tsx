import { render, screen, within } from "@testing-library/react";
import { Slider } from "radix-ui";
import { describe, expect, it, onTestFinished } from "vitest";
import { userEvent } from "vitest/browser";
import { FormControl, FormDescription, FormLabel, FormMessage } from "formstead";
import { box, Harness, Item, mount, save, Text } from "./harness";

/** What a browser's translation does: each text node gives way to a `<font>`. */
function translate(root: Element) {
  const walker = document.createTreeWalker(root, NodeFilter.SHOW_TEXT);
  const texts: Node[] = [];
  while (walker.nextNode()) texts.push(walker.currentNode);
  for (const text of texts) {
    const font = Object.assign(document.createElement("font"), { textContent: text.textContent });
    text.parentNode!.replaceChild(font, text);
  }
}

it("keeps its texts fresh on a translated page", async () => {
  const page = (label: string) => (
    <Harness>
      <Item>
        <FormLabel>{label}</FormLabel>
        <FormControl>
          <input />
        </FormControl>
        <FormMessage>At most {20} letters</FormMessage>
      </Item>
    </Harness>
  );
  const view = render(page("Name"));
  translate(view.container);
  view.rerender(page("Title"));
  await save();
  await expect.element(box("Title")).toHaveAccessibleDescription("Enter a");
});

it("names a group and focuses inside it in a shadow root", async () => {
  const host = document.body.appendChild(document.createElement("div"));
  onTestFinished(() => host.remove());
  const root = host.attachShadow({ mode: "open" });
  const container = root.appendChild(document.createElement("div"));
  const Group = (props: object) => (
    <div role="group" {...props}>
      <input />
    </div>
  );
  render(
    <Harness>
      <Item>
        <FormLabel>Name</FormLabel>
        <FormControl>
          <Group />
        </FormControl>
      </Item>
      <Text name="b" />
    </Harness>,
    { container },
  );
  const inside = within(container);
  expect(inside.getByText("Name")).not.toHaveAttribute("for");
  inside.getByRole("button").click();
  await inside.findByText("Enter b");
  expect(root.activeElement).toBe(inside.getAllByRole("textbox")[0]);
});

it("adds nothing to the page from inside a scrolling panel", () => {
  const { scrollHeight } = document.documentElement;
  mount(
    <div style={{ height: 200, overflow: "auto" }}>
      {Array.from({ length: 40 }, (_, index) => (
        <Text key={index} name={`a${index}`} />
      ))}
    </div>,
  );
  expect(document.documentElement.scrollHeight).toBe(scrollHeight);
});

it("keeps a slider thumb's own name and description", async () => {
  const thumb = { display: "block", width: 24, height: 24 };
  mount(
    <Item>
      <FormLabel>Price</FormLabel>
      <FormControl>
        <Slider.Root defaultValue={[1, 9]}>
          <Slider.Thumb style={thumb} aria-label="From" aria-describedby="own" />
          <Slider.Thumb style={thumb} aria-label="To" />
        </Slider.Root>
      </FormControl>
      <i id="own">Euros</i>
      <FormDescription>Hint</FormDescription>
      <FormMessage />
    </Item>,
  );
  await screen.findByRole("slider", { name: "To", description: "Hint" });
  await save();
  await screen.findByRole("slider", { name: "From", description: "Euros Hint Enter a" });
});

it("opens the closed <details> around the first invalid field, and no other", async () => {
  mount(
    <>
      <details>
        <summary>Outer</summary>
        <details>
          <summary>Inner</summary>
          <Text name="a" />
        </details>
      </details>
      <details>
        <summary>Later</summary>
        <Text name="b" />
      </details>
    </>,
  );
  await save();
  await expect.element(box("a")).toHaveFocus();
  expect([...document.querySelectorAll("details")].map(({ open }) => open)).toEqual([
    true,
    true,
    false,
  ]);
});

describe("a failed submit's error is said once", () => {
  /** Collects each text that enters a live region which is switched on. */
  function listen() {
    const said: string[] = [];
    const observer = new MutationObserver((records) => {
      const regions = records.map(({ target }) =>
        (target instanceof Element ? target : target.parentElement)?.closest("[aria-live=polite]"),
      );
      for (const region of new Set(regions)) if (region?.textContent) said.push(region.textContent);
    });
    observer.observe(document.body, { subtree: true, childList: true, characterData: true });
    onTestFinished(() => observer.disconnect());
    return said;
  }
  const fields = (
    <>
      <Text name="a" />
      <Text name="b" />
    </>
  );

  it("as the focused field's description, and then aloud for each further Enter", async () => {
    mount(fields);
    const said = listen();
    await save();
    await expect.element(box("a")).toHaveAccessibleDescription("Enter a");
    expect(said).toEqual([]);
    await userEvent.keyboard("{Enter}");
    await expect.poll(() => said).toEqual(["a: Enter a"]);
    await userEvent.keyboard("{Enter}");
    await expect.poll(() => said).toEqual(["a: Enter a", "a: Enter a"]);
  });

  it("by its live region when focus stays on the button", async () => {
    mount(fields, { shouldFocusError: false });
    const said = listen();
    await save();
    await expect.poll(() => said).toEqual(["Enter a"]);
  });
});
