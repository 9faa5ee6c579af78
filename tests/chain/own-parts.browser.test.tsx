import { render, screen } from "@testing-library/react";
import { Profiler, type ComponentProps } from "react";
import { expect, it, vi } from "vitest";
import * as core from "formstead/core";
import { FormControl, FormDescription, FormItem, FormLabel, FormMessage } from "formstead";
import { serve } from "../support/hydrate";
import { box, Harness, Item } from "./harness";

const taken = { a: { type: "server", message: "taken" } };

function OwnLabel(props: ComponentProps<"label">) {
  // eslint-disable-next-line jsx-a11y/label-has-associated-control -- `for` is among the props
  return <label {...core.useFormLabel(props).labelProps} />;
}
function OwnMessage(props: ComponentProps<"p">) {
  const { messageProps, messages } = core.useFormMessage(props);
  return <small {...messageProps}>{messages.join().toUpperCase()}</small>;
}
core.markFormParts({ label: OwnLabel, message: OwnMessage });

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
    <core.FormItem>
      <core.FormLabel>Name</core.FormLabel>
      <core.FormControl>
        <input />
      </core.FormControl>
      <core.FormDescription>Hint</core.FormDescription>
      <core.FormMessage />
    </core.FormItem>
  );
  const { html } = serve(
    <Harness errors={taken}>
      <core.FormField name="a" render={draw} />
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
