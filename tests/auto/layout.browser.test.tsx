import { render, screen } from "@testing-library/react";
import type { ComponentProps } from "react";
import { describe, expect, test, vi } from "vitest";
import { z } from "zod";
import {
  AutoFields,
  AutoForm,
  FormHoneypot,
  FormSubmit,
  RadioGroupField,
  SwitchField,
  TextareaField,
  TextField,
  useFormAction,
  type AutoFieldProps,
  type SubmissionResult,
} from "formstead";
import { parseForm } from "formstead/server";
import { App } from "../form/harness";
import { button, said, tap } from "../lists/harness";
import { auto, bothWays, control, open, outline } from "./harness";

const schema = z.object({
  name: z.string(),
  bio: z.string().optional(),
  size: z.enum(["small", "large"]).default("small"),
  listed: z.boolean(),
  guests: z.array(z.object({ id: z.int().optional(), first: z.string(), last: z.string() })),
});
const guests = [{ id: 7, first: "a", last: "b" }];

test("fields are overridden, reordered and left out by name", () => {
  render(
    <AutoForm
      schema={schema}
      defaultValues={{ guests }}
      order={["bio", "guests", "guests.*.last"]}
      omit={["listed", "guests.*.id"]}
      fields={{
        name: { label: "Who", description: "In full.", props: { autoComplete: "name" } },
        bio: { component: TextareaField },
        size: { render: (field, options) => <RadioGroupField {...field} options={options} /> },
        guests: { rowLabel: "Friend", props: { movable: false } },
        "guests.*.first": { label: "Given" },
      }}
    />,
  );
  expect(outline().join()).toBe(
    "Bio: textarea,Last: text,Given: text,Who: text,Small: radio,Large: radio",
  );
  expect(said(control("Who"))).toBe("In full.");
  expect(control("Who")).toHaveAttribute("autocomplete", "name");
  expect(button("Remove friend 1")).toBeVisible();
  expect(screen.queryByRole("button", { name: /Move/ })).toBeNull();
});

test("the component of a type, or of a format, can be replaced", () => {
  const Colour = (field: AutoFieldProps) => <TextField {...field} type="color" />;
  render(
    <AutoForm
      schema={schema.pick({ size: true, listed: true }).extend({
        tint: z.custom<string>().meta({ format: "colour" }).default("#000000"),
      })}
      components={{ boolean: SwitchField, select: RadioGroupField, colour: Colour }}
    />,
  );
  expect(screen.getByRole("radiogroup", { name: "Size" })).toBeVisible();
  expect(screen.getByRole("switch", { name: "Listed" })).toBeInTheDocument();
  expect(control("Tint").type).toBe("color");
});

describe.each(bothWays)("%s", (way) => {
  test("a field that is left out posts the value it has, and follows its row", async () => {
    const page = open[way](schema, {
      defaultValues: { name: "Ada", listed: true, guests },
      omit: ["name", "bio", "size", "listed", "guests.*.id"],
    });
    await page.press("Add guest");
    page.fill(control("First", 1), "c");
    page.fill(control("Last", 1), "d");
    await page.press("Move guest 2 up");
    expect(await page.save()).toEqual({
      name: "Ada",
      size: "small",
      listed: true,
      guests: [{ first: "c", last: "d" }, ...guests],
    });
  });

  test("one that has no value is not posted, so an update leaves it alone", async () => {
    const update = z.object({
      name: z.string().exactOptional(),
      bio: z.string().nullable().exactOptional(),
      admin: z.boolean().exactOptional(),
      tags: z.array(z.string()).exactOptional(),
    });
    const page = open[way](update, { omit: ["name", "bio", "admin", "tags"] });
    expect(await page.save()).toEqual({});
    expect(await page.save()).toEqual({});
  });
});

test("a secret that is left out is not written into the page", () => {
  const props = { defaultValues: { apiKey: "hush" }, omit: ["apiKey"] };
  open["without scripts"](z.object({ apiKey: z.string() }), props);
  expect(document.body.innerHTML).not.toContain("hush");
});

const named = z.object({ name: z.string().min(2, "Too short") });

test("it takes the options of useZodForm and the props of FormRoot", async () => {
  const onSubmit = vi.fn();
  const page = (name: string) =>
    auto(named, { values: { name }, onSubmit, marker: "required", "aria-label": "Profile" });
  render(page("a")).rerender(page("Ada"));
  expect(screen.getByRole("form", { name: "Profile" })).toContainElement(control("Name *"));
  await tap("Submit");
  await expect.poll(() => onSubmit.mock.lastCall?.[0]).toEqual({ name: "Ada" });
});

test("a server action's errors land on their field", async () => {
  async function save(_: SubmissionResult | null, data: FormData) {
    return (await parseForm(data, { schema: named })).reply({ fieldErrors: { name: ["Taken"] } });
  }
  function Page() {
    const [lastResult, action] = useFormAction(save);
    return auto(named, { defaultValues: { name: "Ada" }, lastResult, action, summary: false });
  }
  render(<Page />);
  await tap("Submit");
  await expect.poll(() => said(control("Name"))).toBe("Taken");
  await expect.poll(() => document.activeElement).toBe(control("Name"));
});

test("asChild fills a router's form, and other children leave the submit button", () => {
  const RouterForm = (props: ComponentProps<"form">) => <form {...props} aria-label="Routed" />;
  const children = <RouterForm children={<FormHoneypot />} />;
  render(auto(named, { asChild: true, submitLabel: "Save", children }));
  expect(document.forms).toHaveLength(1);
  expect(screen.getByRole("form", { name: "Routed" })).toContainElement(control("Name"));
  expect(button("Save").form!.elements.namedItem("__leave_blank")).not.toBeNull();
});

test("a submit button among the children is the only one, and Enter posts its intent", async () => {
  const page = open["without scripts"](schema.pick({ guests: true }), {
    defaultValues: { guests },
    children: <div children={<FormSubmit intent="publish">Publish</FormSubmit>} />,
  });
  expect(screen.queryByRole("button", { name: "Submit" })).toBeNull();
  expect(await page.enter(control("First"))).toMatchObject({ intent: "publish" });
});

test("AutoFields draws one part of a form of your own", () => {
  render(
    <App schema={schema} options={{ defaultValues: { guests } }}>
      <TextField name="name" label="Mine" />
      <AutoFields name="guests.0" omit={["guests.*.id"]} fields={{ "guests.*": { label: "G" } }} />
    </App>,
  );
  expect(outline()).toEqual(["Mine: text", "First: text", "Last: text"]);
});
