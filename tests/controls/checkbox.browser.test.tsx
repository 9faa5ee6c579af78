import { act, render, screen } from "@testing-library/react";
import { useState } from "react";
import { Controller, useForm } from "react-hook-form";
import { describe, expect, it, vi } from "vitest";
import { userEvent } from "vitest/browser";
import { Checkbox } from "../../src/ui/controls/index";

const box = () => screen.getByRole<HTMLInputElement>("checkbox");
const posted = () => [...new FormData(box().form!)];

describe.each([
  ["{...field}", (field) => <Checkbox {...field} />],
  [
    "checked and onCheckedChange",
    (field) => (
      <Checkbox name={field.name} checked={field.value} onCheckedChange={field.onChange} />
    ),
  ],
])("with %s", (_, control) => {
  it.each([false, null, undefined])("ticks, posts and resets from %s", async (agreed) => {
    let form;
    function Example() {
      form = useForm({ defaultValues: { agreed } });
      return (
        <form>
          <Controller control={form.control} name="agreed" render={({ field }) => control(field)} />
        </form>
      );
    }
    render(<Example />);
    expect(posted()).toEqual([]);

    await userEvent.click(box());
    expect(form.getValues()).toEqual({ agreed: true });
    expect(posted()).toEqual([["agreed", "on"]]);

    await userEvent.keyboard(" ");
    expect(form.getValues()).toEqual({ agreed: false });

    act(() => form.setValue("agreed", true));
    expect(box().checked).toBe(true);
    act(() => form.reset());
    expect(box().checked).toBe(false);
  });
});

it("works with register", async () => {
  let form;
  function Example() {
    form = useForm({ defaultValues: { agreed: true } });
    return <Checkbox {...form.register("agreed")} />;
  }
  render(<Example />);
  expect(box().checked).toBe(true);
  await userEvent.click(box());
  expect(form.getValues()).toEqual({ agreed: false });
});

it("holds its own state otherwise, and posts its value", async () => {
  const onCheckedChange = vi.fn();
  render(
    <form>
      <Checkbox name="size" value={0} onCheckedChange={onCheckedChange} />
    </form>,
  );
  await userEvent.click(box());
  expect(posted()).toEqual([["size", "0"]]);
  expect(onCheckedChange.mock.calls).toEqual([[true]]);
});

it("is indeterminate until its owner says otherwise", async () => {
  function Example({ accepts }) {
    const [checked, setChecked] = useState<boolean | "indeterminate">("indeterminate");
    return <Checkbox checked={checked} onCheckedChange={(next) => accepts && setChecked(next)} />;
  }
  const { rerender } = render(<Example accepts={false} />);
  await userEvent.click(box());
  expect(box()).toMatchObject({ indeterminate: true, checked: false });

  rerender(<Example accepts />);
  await userEvent.click(box());
  expect(box()).toMatchObject({ indeterminate: false, checked: true });
});

it("ignores clicks and keys only while read-only", async () => {
  const onChange = vi.fn();
  const { rerender } = render(<Checkbox defaultChecked readOnly onChange={onChange} />);
  await userEvent.click(box());
  expect(box().checked).toBe(true);
  await userEvent.keyboard(" ");
  expect(box().checked).toBe(true);
  expect(onChange).not.toHaveBeenCalled();

  rerender(<Checkbox defaultChecked onChange={onChange} />);
  await userEvent.click(box());
  expect(box().checked).toBe(false);
  expect(onChange).toHaveBeenCalledOnce();
});

it("lets onChange cancel onCheckedChange", async () => {
  const onCheckedChange = vi.fn();
  render(<Checkbox onChange={(event) => event.preventDefault()} {...{ onCheckedChange }} />);
  await userEvent.click(box());
  expect(onCheckedChange).not.toHaveBeenCalled();
});
