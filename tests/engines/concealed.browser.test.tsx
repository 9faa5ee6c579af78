import { zodResolver } from "@hookform/resolvers/zod";
import { render, screen } from "@testing-library/react";
import { Tabs } from "radix-ui";
import { Activity, useState, type ReactNode } from "react";
import { useForm } from "react-hook-form";
import { describe, expect, test } from "vitest";
import { userEvent } from "vitest/browser";
import * as z from "zod";
import {
  FormErrorSummary,
  FormRoot,
  FormSubmit,
  RadioGroupField,
  TagsField,
  TextField,
  useZodForm,
  type FormRootProps,
} from "formstead";
import { mount, save } from "../form/harness";

const schema = z.object({ street: z.string().min(1, "Required") });
const street = <TextField name="street" label="Your street" />;
const formText = () => document.querySelector("form")!.innerText;
const expectFocusOn = (label: string) =>
  expect.poll(() => document.activeElement === screen.queryByLabelText(label)).toBe(true);

type RootProps = Pick<FormRootProps, "children" | "onReveal">;

function ZodRoot({ children, ...props }: RootProps) {
  return (
    <FormRoot form={useZodForm(schema)} onSubmit={() => {}} {...props}>
      {children}
      <FormSubmit>Save</FormSubmit>
    </FormRoot>
  );
}

function PlainRoot({ children, ...props }: RootProps) {
  const form = useForm({ resolver: zodResolver(schema), defaultValues: { street: "" } });
  return (
    <FormRoot form={form} onSubmit={() => {}} {...props}>
      {children}
      <FormSubmit>Save</FormSubmit>
    </FormRoot>
  );
}

const HIDING_PLACES: Record<string, (isOpen: boolean) => ReactNode> = {
  "a hidden box": (isOpen) => <div hidden={!isOpen}>{street}</div>,
  "an invisible box": (isOpen) => (
    <div style={{ visibility: isOpen ? "visible" : "hidden" }}>{street}</div>
  ),
  "an inert, collapsed box": (isOpen) => (
    <div inert={!isOpen} style={{ height: isOpen ? "auto" : 0, overflow: "hidden" }}>
      {street}
    </div>
  ),
  "a hidden Activity": (isOpen) => (
    <Activity mode={isOpen ? "visible" : "hidden"}>{street}</Activity>
  ),
  "a Radix tab, which unmounts it": (isOpen) => (
    <Tabs.Root value={isOpen ? "address" : "other"}>
      <Tabs.Content value="address">{street}</Tabs.Content>
    </Tabs.Root>
  ),
};

describe.each([
  ["useZodForm", ZodRoot],
  ["useForm", PlainRoot],
])("under %s, an invalid field", (_hook, Root) => {
  test("opens every closed details around it", async () => {
    render(
      <Root>
        <details>
          <summary>More</summary>
          <details>{street}</details>
        </details>
      </Root>,
    );
    await save();
    await expectFocusOn("Your street");
    await expect.poll(() => formText().match(/Required/g)).toHaveLength(1);
  });

  describe.each(Object.entries(HIDING_PLACES))("in %s", (_place, draw) => {
    test("is named by the form", async () => {
      render(<Root>{draw(false)}</Root>);
      await save();
      await expect.poll(() => screen.queryByRole("alert")?.innerText).toMatch(/street: Required/i);
    });

    test.each(["at once", "later"])("takes focus when the app reveals it %s", async (when) => {
      const asked: string[] = [];
      function Page() {
        const [isOpen, setOpen] = useState(false);
        function onReveal({ name }: { name: string }) {
          asked.push(name);
          if (when === "later") setTimeout(setOpen, 20, true);
          else setOpen(true);
        }
        return <Root onReveal={onReveal}>{draw(isOpen)}</Root>;
      }
      render(<Page />);
      await save();
      await expectFocusOn("Your street");
      await expect.poll(() => formText().match(/Required/g)).toHaveLength(1);
      expect(asked).toEqual(["street"]);
    });
  });
});

test("each link of the summary opens its own details, whatever the field", async () => {
  const options = [{ value: "cat", label: "Cat" }];
  mount(
    z.object({
      pet: z.string("Choose"),
      tags: z.array(z.string()).min(1, "Add"),
      own: z.string("Type"),
    }),
    <>
      <FormErrorSummary />
      <details name="one-at-a-time">
        <RadioGroupField name="pet" label="Pet" options={options} />
      </details>
      <details name="one-at-a-time">
        <TagsField name="tags" label="Tags" />
      </details>
      <details name="one-at-a-time">
        <input name="own" aria-label="Own" />
      </details>
    </>,
  );
  await save();
  for (const [name, label] of Object.entries({ Add: "Tags", Type: "Own", Choose: "Cat" })) {
    await userEvent.click(await screen.findByRole("link", { name }));
    await expectFocusOn(label);
  }
});

describe("fields that are not mounted", () => {
  const missing = z.object({
    postCode: z.string("Required"),
    vat: z.string("Required").meta({ title: "VAT number" }),
    town: z.string("Enter your town"),
  });
  const named = ["Post code: Required", "VAT number: Required", "Enter your town"];

  test("are each named by the form, unless the message does that", async () => {
    mount(missing, null);
    await save();
    await expect.poll(() => screen.queryByRole("alert")?.innerText.split("\n")).toEqual(named);
  });

  test("are each named in the summary, with no link that would lead nowhere", async () => {
    mount(missing, <FormErrorSummary />);
    await save();
    await expect
      .poll(() => screen.queryAllByRole("listitem").map((li) => li.textContent))
      .toEqual(named);
    expect(screen.queryAllByRole("link")).toEqual([]);
  });

  test("have links if the app can reveal them", async () => {
    const asked: string[] = [];
    mount(missing, <FormErrorSummary />, { onReveal: ({ name }) => asked.push(name) });
    await save();
    await userEvent.click(await screen.findByRole("link", { name: "VAT number: Required" }));
    expect(asked.at(-1)).toBe("vat");
  });

  test("keep the labels that they last had", async () => {
    const { update } = mount(schema, street);
    update({ children: <p>Another tab</p> });
    await save();
    await expect.poll(formText).toContain("Your street: Required");
  });
});

test("a field whose name has an index in brackets counts as seen", async () => {
  mount(z.object({ rows: z.array(schema) }), <TextField name="rows[0].street" label="Street" />, {
    options: { defaultValues: { rows: [{ street: "" }] } },
  });
  await save();
  await expectFocusOn("Street");
  expect(formText().match(/Required/g)).toHaveLength(1);
});

test("a summary that is itself hidden leaves focus to the field", async () => {
  mount(
    schema,
    <>
      <div hidden>
        <FormErrorSummary />
      </div>
      {street}
    </>,
  );
  await save();
  await expectFocusOn("Your street");
});
