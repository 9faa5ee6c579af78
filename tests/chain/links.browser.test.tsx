import { render, screen } from "@testing-library/react";
import { useState, type ReactNode } from "react";
import { describe, expect, it } from "vitest";
import { userEvent } from "vitest/browser";
import { FormControl, FormDescription, FormLabel, FormMessage, useFormField } from "formstead";
import { danglingIds } from "../support/links";
import { box, Harness, Item, mount, save, serve, Text } from "./harness";

const label = <FormLabel>Name</FormLabel>;
const control = (
  <FormControl>
    <input name="a" />
  </FormControl>
);
const Hint = () => <FormDescription>Hint</FormDescription>;

describe("aria-describedby", () => {
  it("is absent when there is nothing to point at", () => {
    mount(<Text name="a" />);
    expect(box("a")).not.toHaveAttribute("aria-describedby");
    expect(box("a")).not.toHaveAttribute("aria-labelledby");
  });

  it("gains the message with an error and loses it with the fix", async () => {
    mount(<Text name="a" hint="Hint" />);
    expect(box("a")).toHaveAccessibleDescription("Hint");
    await save();
    await expect.element(box("a")).toHaveAccessibleDescription("Hint Enter a");
    expect(box("a")).toHaveAttribute("aria-invalid", "true");
    await userEvent.type(box("a"), "x");
    await expect.element(box("a")).toHaveAccessibleDescription("Hint");
    expect(box("a")).toHaveAttribute("aria-invalid", "false");
    expect(danglingIds()).toEqual([]);
  });

  it("keeps the caller's own ids, from the child and from FormControl", () => {
    mount(
      <Item>
        {label}
        <FormControl aria-describedby="outer">
          <input aria-describedby="inner" />
        </FormControl>
        <FormDescription>Hint</FormDescription>
        <FormDescription id="second">More</FormDescription>
        <FormMessage>Note</FormMessage>
        <i id="inner">Inner</i>
        <i id="outer">Outer</i>
      </Item>,
    );
    expect(box("Name")).toHaveAccessibleDescription("Inner Outer Hint More Note");
  });

  it("follows a part that another component shows and hides", async () => {
    function Toggle() {
      const [isShown, setIsShown] = useState(true);
      return (
        <>
          <button type="button" onClick={() => setIsShown(!isShown)}>
            Toggle
          </button>
          {isShown && <Hint />}
        </>
      );
    }
    mount(
      <Item>
        {label}
        {control}
        <Toggle />
      </Item>,
    );
    expect(box("Name")).toHaveAccessibleDescription("Hint");
    await userEvent.click(screen.getByText("Toggle"));
    expect(box("Name")).not.toHaveAttribute("aria-describedby");
    await userEvent.click(screen.getByText("Toggle"));
    expect(box("Name")).toHaveAccessibleDescription("Hint");
  });
});

describe("the label", () => {
  it("follows the child's own id, also from inside another component", () => {
    const Own = () => (
      <FormControl>
        <input name="a" id="mine" />
      </FormControl>
    );
    mount(
      <Item>
        {label}
        <Own />
      </Item>,
    );
    expect(box("Name").id).toBe("mine");
    expect(screen.getByText("Name")).toHaveAttribute("for", "mine");
  });

  it("names a group with aria-labelledby and drops `for`", () => {
    mount(
      <Item>
        {label}
        <FormControl>
          <div role="radiogroup" />
        </FormControl>
      </Item>,
    );
    expect(screen.getByRole("radiogroup")).toHaveAccessibleName("Name");
    expect(screen.getByText("Name")).not.toHaveAttribute("for");
  });

  it("points at nothing when the item has no control", () => {
    mount(<Item>{label}</Item>);
    expect(screen.getByText("Name")).not.toHaveAttribute("for");
  });
});

it("links parts of the app's own that take their ids from useFormField", async () => {
  function OwnInput() {
    return <input id={useFormField().formItemId} />;
  }
  function OwnMessage() {
    const { error, formMessageId } = useFormField();
    return error ? <b id={formMessageId}>{error.message}</b> : null;
  }
  const first = mount(
    <Item>
      {label}
      <OwnInput />
    </Item>,
  );
  expect(screen.getByRole("textbox")).toHaveAccessibleName("Name");
  first.unmount();

  mount(
    <Item>
      {label}
      {control}
      <OwnMessage />
    </Item>,
  );
  expect(box("Name")).not.toHaveAttribute("aria-describedby");
  await save();
  await expect.element(box("Name")).toHaveAccessibleDescription("Enter a");
});

it("keeps ids apart for one name in two forms, and whatever the name holds", () => {
  render(
    <>
      <Harness>
        <Text name="a b" hint="One" />
      </Harness>
      <Harness>
        <Text name="a b" hint="Two" />
      </Harness>
    </>,
  );
  const [one, two] = screen.getAllByRole("textbox", { name: "a b" });
  expect(one).toHaveAccessibleDescription("One");
  expect(two).toHaveAccessibleDescription("Two");
});

describe("server HTML", () => {
  const Closed = (_: { children: ReactNode }) => null;
  const Root = ({ children }: { children: ReactNode }) => children;

  it("links nested parts and shows a given error, before any script", async () => {
    const page = serve(
      <Harness errors={{ a: { type: "server", message: "Taken" } }}>
        <Item>
          <div>
            <>
              {label}
              <FormDescription>Hint</FormDescription>
            </>
          </div>
          <Root>
            <FormControl>
              <input name="a" id="mine" />
            </FormControl>
          </Root>
          <FormMessage />
        </Item>
      </Harness>,
    );
    expect(box("Name")).toHaveAccessibleDescription("Hint Taken");
    expect(danglingIds()).toEqual([]);
    await page.hydrate();
    expect(box("Name")).toHaveAccessibleDescription("Hint Taken");
  });

  it("names a group that a component draws", () => {
    const Group = (props: object) => <div role="group" {...props} />;
    serve(
      <Harness>
        <Item>
          {label}
          <FormControl>
            <Group />
          </FormControl>
        </Item>
      </Harness>,
    );
    expect(screen.getByRole("group")).toHaveAccessibleName("Name");
  });

  it("has no dangling id when a component does not render its children", async () => {
    const page = serve(
      <Harness>
        <Item>
          {label}
          {control}
          <Closed>
            <FormDescription>Hint</FormDescription>
          </Closed>
          <FormMessage />
        </Item>
      </Harness>,
    );
    expect(danglingIds()).toEqual([]);
    await page.hydrate();
    expect(danglingIds()).toEqual([]);
  });
});
