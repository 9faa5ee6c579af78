import { screen } from "@testing-library/react";
import { useFormContext, useFormState, useWatch } from "react-hook-form";
import { expect, it } from "vitest";
import { userEvent } from "vitest/browser";
import { FormControl, FormField, FormItem, FormLabel } from "formstead";
import { box, Item, mount, save, Text } from "./harness";

const settled = () => new Promise((resolve) => setTimeout(resolve, 50));

it("focuses the first invalid control on the page, not the first registered", async () => {
  const Revealed = () => (useWatch({ name: "a" }) ? <Text name="b" /> : null);
  mount(
    <>
      <Text name="a" />
      <Revealed />
      <Text name="c" />
    </>,
  );
  await userEvent.type(box("a"), "x");
  const focused: string[] = [];
  document.forms[0]!.addEventListener("focusin", (event) =>
    focused.push((event.target as HTMLInputElement).name),
  );
  await save();
  await settled();
  expect(box("b")).toHaveFocus();
  expect(focused).not.toContain("c");
});

it("needs no ref on the control, also after a reset", async () => {
  const { form } = mount(
    <Item>
      <FormLabel>a</FormLabel>
      <FormControl>
        <input />
      </FormControl>
    </Item>,
  );
  await save();
  await expect.element(box("a")).toHaveFocus();
  form.reset();
  await save();
  await expect.element(box("a")).toHaveFocus();
});

it("leaves focus alone with shouldFocusError: false", async () => {
  mount(<Text name="a" />, { shouldFocusError: false });
  await save();
  await screen.findByText("Enter a");
  await settled();
  expect(screen.getByRole("button")).toHaveFocus();
});

it("lets setFocus go to the field that it names while an earlier one is invalid", async () => {
  const { form } = mount(
    <>
      <Text name="a" />
      <Text name="b" />
    </>,
  );
  await save();
  await settled();
  await userEvent.type(box("b"), "text");
  box("a").focus();
  form.setFocus("b", { shouldSelect: true });
  await expect.element(box("b")).toHaveFocus();
  expect((box("b") as HTMLInputElement).selectionStart).toBe(0);
});

it("passes over an invalid control that cannot take focus", async () => {
  mount(
    <>
      <div hidden>
        <Text name="a" />
      </div>
      <Text name="b" />
    </>,
  );
  await save();
  await expect.element(box("b")).toHaveFocus();
});

it("focuses a control that was disabled while the form submitted", async () => {
  function Fields() {
    return (
      <fieldset disabled={useFormState().isSubmitting}>
        <Text name="a" />
      </fieldset>
    );
  }
  mount(<Fields />);
  await save();
  await expect.element(box("a")).toHaveFocus();
});

it("prefers the element that the app gave to field.ref", async () => {
  mount(
    <FormField
      name="a"
      rules={{ required: true }}
      render={({ field }) => (
        <FormItem>
          <FormControl>
            <div role="group">
              <input aria-label="first" />
              <input aria-label="second" ref={field.ref} />
            </div>
          </FormControl>
        </FormItem>
      )}
    />,
  );
  await save();
  await expect.element(box("second")).toHaveFocus();
});

it("ends on the first invalid control though a registered input came to the form first", async () => {
  function Fields() {
    const rules = { required: "Enter b" };
    const registered = useFormContext().register("b", rules);
    const draw = () => (
      <FormControl>
        <input {...registered} />
      </FormControl>
    );
    return (
      <>
        <Text name="a" />
        <FormField name="b" rules={rules} render={draw} />
      </>
    );
  }
  mount(<Fields />);
  await save();
  await settled();
  expect(box("a")).toHaveFocus();
});
