import { render, screen } from "@testing-library/react";
import { useEffect, useState, version, type ReactNode } from "react";
import { FormProvider, useForm, useFormContext, type UseFormReturn } from "react-hook-form";
import { describe, expect, it, vi } from "vitest";
import { userEvent } from "vitest/browser";
import * as z from "zod";
import {
  Form,
  FormControl,
  FormDescription,
  FormField,
  FormItem,
  FormLabel,
  FormMessage,
  useFormField,
  useZodForm,
} from "formstead";
import { danglingIds } from "../support/links";
import { box, expectRenderToThrow, Harness, Item, mount, save, serve, Text } from "./harness";

const required = { defaultValue: "", rules: { required: "Enter a" } };
const muteWarnings = () => vi.spyOn(console, "warn").mockImplementation(() => {});
const allIds = () => [...document.querySelectorAll("form [id]")].map(({ id }) => id);

const anything = z.object({ a: z.any() });
const formHooks: Record<string, () => UseFormReturn> = {
  useForm,
  // It needs React 19, and these tests also run on 18.
  ...(parseInt(version) >= 19 && { useZodForm: useAnyZodForm }),
};
function useAnyZodForm() {
  return useZodForm(anything) as unknown as UseFormReturn;
}

describe.each(Object.entries(formHooks))("a registered input, under %s", (_, useAnyForm) => {
  type Draw = (form: UseFormReturn) => ReactNode;
  function show(draw: Draw) {
    const onValid = vi.fn();
    let form!: UseFormReturn;
    function Page() {
      form = useAnyForm();
      // Outside `render`, so that its ref is not attached again when only the field renders.
      const input = draw(form);
      return (
        <Form {...form}>
          <form onSubmit={form.handleSubmit((values) => onValid(values.a))}>
            <FormField
              control={form.control}
              name="a"
              render={() => (
                <FormItem>
                  <FormLabel>Pet</FormLabel>
                  <FormControl>{input}</FormControl>
                </FormItem>
              )}
            />
            <button>Save</button>
          </form>
        </Form>
      );
    }
    render(<Page />);
    const sent = async () => {
      onValid.mockClear();
      await save();
      await expect.poll(() => onValid.mock.calls).toHaveLength(1);
      return onValid.mock.lastCall![0];
    };
    return { form, sent };
  }
  const OwnInput = (props: object) => <input {...props} {...useFormContext().register("a")} />;

  it.each<[string, Draw]>([
    ["as the child", (form) => <input {...form.register("a")} />],
    ["in a component", () => <OwnInput />],
    [
      "in a wrapper",
      (form) => (
        <div>
          <textarea {...form.register("a")} />
        </div>
      ),
    ],
  ])("sends what was typed, and shows what was set: %s", async (_, draw) => {
    const { form, sent } = show(draw);
    await userEvent.type(screen.getByRole("textbox"), "Rex");
    expect(await sent()).toBe("Rex");
    form.setValue("a", "Fido");
    await expect.element(screen.getByRole("textbox")).toHaveValue("Fido");
  });

  it("sends a ticked box", async () => {
    const { sent } = show((form) => <input type="checkbox" {...form.register("a")} />);
    await userEvent.click(screen.getByRole("checkbox", { name: "Pet" }));
    expect(await sent()).toBe(true);
  });

  it("sends a chosen file", async () => {
    const { sent } = show((form) => <input type="file" {...form.register("a")} />);
    await userEvent.upload(screen.getByLabelText("Pet"), new File(["x"], "rex.txt"));
    expect((await sent())[0].name).toBe("rex.txt");
  });
});

it("still focuses a named input that is not registered and takes no ref", async () => {
  mount(
    <Item>
      <FormControl>
        <div>
          <input name="a" aria-label="a" />
        </div>
      </FormControl>
    </Item>,
  );
  await save();
  await expect.element(box("a")).toHaveFocus();
});

describe("a part with a parent missing", () => {
  it("renders with nothing above it, and is no mistake", () => {
    const warn = muteWarnings();
    const { container } = render(
      <>
        <FormLabel>Heading</FormLabel>
        <FormDescription>Hint</FormDescription>
        <FormMessage>Note</FormMessage>
        <FormControl>
          <input />
        </FormControl>
      </>,
    );
    expect(container).toHaveTextContent("HeadingHintNote");
    expect(danglingIds()).toEqual([]);
    expect(warn).not.toHaveBeenCalled();
  });

  const parts = (
    <>
      <FormLabel>Name</FormLabel>
      <FormControl>
        <input />
      </FormControl>
      <FormDescription>Hint</FormDescription>
      <FormMessage />
    </>
  );

  it("is linked in a FormItem with no FormField", () => {
    serve(<FormItem>{parts}</FormItem>);
    expect(box("Name")).toHaveAccessibleDescription("Hint");
  });

  it("is linked, and focused, in each FormField with no FormItem", async () => {
    const page = serve(
      <Harness>
        <FormField name="b" render={() => parts} />
        <FormField name="a" {...required} render={() => parts} />
      </Harness>,
    );
    const [first, second] = screen.getAllByRole("textbox", { name: "Name", description: "Hint" });
    await page.hydrate();
    await save();
    await expect.element(second!).toHaveAccessibleDescription("Hint Enter a");
    expect(second).toHaveFocus();
    expect(first).toHaveAccessibleDescription("Hint");
  });

  const control = (
    <FormControl>
      <input />
    </FormControl>
  );

  it("names a field's control from a FormItem around the FormField", () => {
    mount(
      <FormItem>
        <FormLabel>Name</FormLabel>
        <FormField name="a" render={() => control} />
        <FormDescription>Hint</FormDescription>
      </FormItem>,
    );
    expect(box("Name")).toHaveAccessibleDescription("Hint");
    expect(danglingIds()).toEqual([]);
  });

  it("describes an item's control from beside the FormItem", async () => {
    const draw = () => (
      <>
        <FormLabel>Name</FormLabel>
        <FormItem>{control}</FormItem>
        <FormMessage />
      </>
    );
    mount(<FormField name="a" {...required} render={draw} />);
    await save();
    await expect.element(box("Name")).toHaveAccessibleDescription("Enter a");
  });

  it("warns of useFormField with no FormField, and names the fix", () => {
    const warn = muteWarnings();
    const Reader = () => <output>{String(useFormField().invalid)}</output>;
    render(<Reader />);
    expect(screen.getByRole("status")).toHaveTextContent("false");
    expect(warn).toHaveBeenCalledWith(expect.stringMatching(/outside <FormField>.*Wrap it/));
  });
});

describe("providers", () => {
  it("writes to the nearest, also when that is React Hook Form's own", async () => {
    let inner!: UseFormReturn;
    function Inner() {
      inner = useForm();
      return (
        <FormProvider {...inner}>
          <Text name="a" />
        </FormProvider>
      );
    }
    const { form: outer } = mount(<Inner />);
    await userEvent.type(box("a"), "x");
    expect([inner.getValues(), outer.getValues()]).toEqual([{ a: "x" }, {}]);
  });

  it("focuses the first invalid control on the page under FormProvider", async () => {
    function Page() {
      const form = useForm();
      form.register("b");
      return (
        <FormProvider {...form}>
          <form onSubmit={form.handleSubmit(() => {})}>
            <Text name="a" />
            <Text name="b" />
            <button>Save</button>
          </form>
        </FormProvider>
      );
    }
    render(<Page />);
    await save();
    await expect.element(box("a")).toHaveFocus();
  });

  it("needs none with `control`", async () => {
    function Page() {
      const { control, handleSubmit } = useForm();
      return (
        <form onSubmit={handleSubmit(() => {})}>
          <Text name="a" {...{ control }} />
          <button>Save</button>
        </form>
      );
    }
    render(<Page />);
    await save();
    await expect.element(box("a")).toHaveAccessibleDescription("Enter a");
    expect(box("a")).toHaveFocus();
  });

  it("lets useForm work out its first isValid", async () => {
    function Page() {
      const form = useForm({ defaultValues: { a: "x" } });
      return <Form {...form}>{form.formState.isValid ? "Valid" : "Not yet"}</Form>;
    }
    render(<Page />);
    await screen.findByText("Valid");
  });

  it("names the version that a form with no `subscribe` is below", () => {
    const Old = () => <Form {...{ ...useForm(), subscribe: undefined as never }}>Old</Form>;
    expectRenderToThrow(<Old />, "react-hook-form 7.55 or later");
  });
});

describe("FormControl", () => {
  it("draws nothing for no child, and links the child that comes later", () => {
    const page = (isShown: boolean) => (
      <Harness>
        <Item>
          <FormLabel>Name</FormLabel>
          <FormControl>{isShown && <input />}</FormControl>
        </Item>
      </Harness>
    );
    const view = render(page(false));
    expect(danglingIds()).toEqual([]);
    view.rerender(page(true));
    expect(box("Name")).toBeVisible();
  });

  it("draws children that it cannot link, and warns", () => {
    const warn = muteWarnings();
    mount(
      <Item>
        <FormControl>
          <input />
          <input />
        </FormControl>
      </Item>,
    );
    expect(screen.getAllByRole("textbox")).toHaveLength(2);
    expect(warn).toHaveBeenCalledWith(expect.stringContaining("single element"));
  });

  it("is named if it is the first of two, and no id is used twice", async () => {
    const page = serve(
      <Harness>
        <Item>
          <FormLabel>Name</FormLabel>
          <FormControl>
            <input />
          </FormControl>
          <FormControl>
            <input />
          </FormControl>
          <FormDescription>One</FormDescription>
          <FormDescription>Two</FormDescription>
        </Item>
      </Harness>,
    );
    for (const step of [() => {}, page.hydrate]) {
      await step();
      expect(box("Name")).toBe(screen.getAllByRole("textbox", { description: "One Two" })[0]);
      expect(allIds()).toEqual([...new Set(allIds())]);
    }
  });

  it("passes the label on when the first is around a component with no element", () => {
    const Root = ({ children }: { children: ReactNode }) => children;
    mount(
      <Item>
        <FormLabel>Name</FormLabel>
        <FormControl>
          <Root>
            <FormControl>
              <input />
            </FormControl>
          </Root>
        </FormControl>
      </Item>,
    );
    expect(screen.getByText("Name")).toHaveAttribute("for", box("Name").id);
  });

  it("takes the label in turn with another, as in tabs", async () => {
    function Tabs({ children }: { children: ReactNode[] }) {
      const [index, setIndex] = useState(0);
      return (
        <>
          <button type="button" onClick={() => setIndex(1 - index)}>
            Switch
          </button>
          <div key={index}>{children[index]}</div>
        </>
      );
    }
    mount(
      <Item>
        <FormLabel>Name</FormLabel>
        <Tabs>
          <FormControl>
            <input />
          </FormControl>
          <FormControl>
            <textarea />
          </FormControl>
        </Tabs>
      </Item>,
    );
    for (const tag of ["INPUT", "TEXTAREA", "INPUT"]) {
      await expect
        .poll(() => (screen.getByText("Name") as HTMLLabelElement).control?.tagName)
        .toBe(tag);
      await userEvent.click(screen.getByText("Switch"));
    }
  });

  it("is linked in server HTML from inside a component", () => {
    const Own = () => (
      <FormControl>
        <input />
      </FormControl>
    );
    serve(
      <Harness>
        <Item>
          <FormLabel>Name</FormLabel>
          <Own />
        </Item>
      </Harness>,
    );
    expect(box("Name")).toBeVisible();
  });

  it("can be focused by an effect that runs as the form mounts", async () => {
    function Autofocus() {
      const { setFocus } = useFormContext();
      useEffect(() => setFocus("a"), [setFocus]);
      return null;
    }
    mount(
      <>
        <Autofocus />
        <Text name="a" />
      </>,
    );
    await expect.element(box("a")).toHaveFocus();
  });
});
