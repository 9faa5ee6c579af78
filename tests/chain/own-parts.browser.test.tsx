import { render, screen } from "@testing-library/react";
import { createRef, Profiler, type ComponentProps } from "react";
import { expect, it, vi } from "vitest";
import { userEvent } from "vitest/browser";
import {
  FormControl as CoreControl,
  FormDescription as CoreDescription,
  FormField as CoreField,
  FormItem as CoreItem,
  FormLabel as CoreLabel,
  FormMessage as CoreMessage,
  markFormParts,
  useFormLabel,
  useFormMessage,
} from "formstead/core";
import { FormControl, FormDescription, FormItem, FormLabel, FormMessage } from "formstead";
import { box, Harness, Item, serve } from "./harness";

const taken = { a: { type: "server", message: "taken" } };

function OwnLabel(props: ComponentProps<"label">) {
  // eslint-disable-next-line jsx-a11y/label-has-associated-control -- `for` is among the props
  return <label {...useFormLabel(props).labelProps} />;
}
function OwnMessage(props: ComponentProps<"p">) {
  const { messageProps, messages } = useFormMessage(props);
  return <small {...messageProps}>{messages.join().toUpperCase()}</small>;
}
markFormParts({ label: OwnLabel, message: OwnMessage });

it("links an app's own marked parts in server HTML", () => {
  serve(
    <Harness errors={taken}>
      <Item>
        <OwnLabel>Name</OwnLabel>
        <FormControl>
          <div role="group" />
        </FormControl>
        <OwnMessage />
      </Item>
    </Harness>,
  );
  expect(screen.getByRole("group", { name: "Name", description: "TAKEN" })).toBeInTheDocument();
});

it("links the unstyled parts, which have no classes", () => {
  const draw = () => (
    <CoreItem>
      <CoreLabel>Name</CoreLabel>
      <CoreControl>
        <input />
      </CoreControl>
      <CoreDescription>Hint</CoreDescription>
      <CoreMessage />
    </CoreItem>
  );
  const { html } = serve(
    <Harness errors={taken}>
      <CoreField name="a" render={draw} />
    </Harness>,
  );
  expect(box("Name")).toHaveAccessibleDescription("Hint taken");
  expect(html).not.toContain("class=");
});

it("renders an item once as it mounts", () => {
  const onRender = vi.fn();
  render(
    <Profiler id="item" onRender={onRender}>
      <FormItem>
        <FormLabel>Name</FormLabel>
        <FormControl>
          <input />
        </FormControl>
        <FormDescription>Hint</FormDescription>
        <FormMessage />
      </FormItem>
    </Profiler>,
  );
  expect(onRender).toHaveBeenCalledOnce();
});

it("joins FormControl's classes, styles, handlers and ref with its child's", async () => {
  const calls: string[] = [];
  const outer = createRef<HTMLElement>();
  const inner = createRef<HTMLButtonElement>();
  const view = render(
    <FormControl
      ref={outer}
      title="Outer"
      className="a"
      style={{ order: 1, top: 1 }}
      onClick={() => calls.push("outer")}
    >
      <button
        ref={inner}
        title="Inner"
        className="b"
        style={{ order: 2 }}
        onClick={() => calls.push("inner")}
      >
        Press
      </button>
    </FormControl>,
  );
  const button = screen.getByRole("button");
  await userEvent.click(button);
  expect(calls).toEqual(["inner", "outer"]);
  expect(button).toMatchObject({ title: "Inner", className: "a b" });
  expect(button.style.cssText).toBe("order: 2; top: 1px;");
  expect([outer.current, inner.current]).toEqual([button, button]);
  view.unmount();
  expect([outer.current, inner.current]).toEqual([null, null]);
});

it("draws a label as its child", () => {
  render(
    <FormItem>
      <FormControl>
        <fieldset>
          <FormLabel asChild htmlFor={undefined}>
            <legend className="mine">Size</legend>
          </FormLabel>
        </fieldset>
      </FormControl>
    </FormItem>,
  );
  expect(screen.getByRole("group", { name: "Size" }).firstElementChild).toHaveClass(
    "mine",
    "text-sm",
  );
  expect(document.querySelector("label")).toBeNull();
});
