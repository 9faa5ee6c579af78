import { cleanup, fireEvent, render, screen, within } from "@testing-library/react";
import { useEffect, useState } from "react";
import { useForm } from "react-hook-form";
import { describe, expect, test, vi } from "vitest";
import { userEvent } from "vitest/browser";
import * as z from "zod";
import {
  clearDrafts,
  FileField,
  FormDraft,
  FormFieldArray,
  FormRoot,
  FormSubmit,
  NumberField,
  PasswordField,
  TextField,
  useZodForm,
} from "formstead";
import { useDraftExtra } from "../../src/core/drafts/extras";
import { useEngine } from "../../src/core/form/use-engine";
import { App, box, deferred, mount, pause, reply, save, Text } from "../form/harness";
import { expectNoAxeViolations } from "../support/axe";
import { serve } from "../support/hydrate";
import fixture from "./fixtures/draft-v1.json?raw";
import { clearStorageAfterEach, drafts, fill, KEY, notice, press, stored } from "./harness";

clearStorageAfterEach();

const schema = z.object({ title: z.string(), body: z.string().optional() });
const fields = (draft = {}) => (
  <>
    <FormDraft storageKey="k" {...draft} />
    <Text name="title" />
    <Text name="body" />
  </>
);
const open = (props = {}, draft = {}) => mount(schema, fields(draft), props);
const restored = () => expect.poll(notice).toMatch(/has been restored/);

async function leaveDraft(props = {}, draft = {}) {
  open(props, draft);
  await fill("title", "Mine");
  cleanup();
}

describe("keeping and restoring", () => {
  test("brings back what was typed as unsaved edits, and Discard ends it", async () => {
    await leaveDraft();
    const { form } = open();
    await restored();
    expect(box("title").value).toBe("Mine");
    expect(form.getFieldState("title").isDirty).toBe(true);
    await expectNoAxeViolations(document.querySelector("form")!);
    await press("Discard draft");
    expect([box("title").value, notice(), stored()]).toEqual(["", "", null]);
    await expect.poll(() => document.activeElement).toBe(box("title"));
  });

  test("writes at once when the page goes, and nothing for an untouched form", async () => {
    open();
    dispatchEvent(new Event("pagehide"));
    expect(stored()).toBeNull();
    fireEvent.change(box("title"), { target: { value: "Last" } });
    dispatchEvent(new Event("pagehide"));
    expect(drafts()[0].changes).toEqual([{ path: ["title"], value: "Last", was: "" }]);
  });

  test("a reload leaves one draft, and undoing the edit leaves none", async () => {
    await leaveDraft();
    open();
    await restored();
    await fill("title", "Mine again");
    await expect.poll(() => drafts().map((it) => it.changes[0].value)).toEqual(["Mine again"]);
    await fill("title", "");
    await expect.poll(stored).toBeNull();
  });

  test("restores after hydration, and asks if something else was typed before it", async () => {
    await leaveDraft();
    const page = serve(<App schema={schema}>{fields()}</App>);
    box("title").value = "Early";
    await page.hydrate();
    await expect.poll(notice).toMatch(/older unsaved draft/);
    expect(box("title").value).toBe("Early");
  });

  test("works under plain useForm, with register", async () => {
    function Plain() {
      const form = useForm({ defaultValues: { title: "", password: "" } });
      return (
        <FormRoot form={form} onSubmit={() => {}}>
          <FormDraft storageKey="k" />
          <input aria-label="title" {...form.register("title")} />
          <input aria-label="password" {...form.register("password")} />
          <FormSubmit>Save</FormSubmit>
        </FormRoot>
      );
    }
    render(<Plain />);
    await fill("title", "Mine");
    await fill("password", "hunter2");
    cleanup();
    expect(stored()).not.toContain("hunter2");
    render(<Plain />);
    await expect.poll(() => box("title").value).toBe("Mine");
    await save();
    await expect.poll(stored).toBeNull();
  });

  test("restores rows, a half-typed number and plain inputs", async () => {
    const order = z.object({ rows: z.array(z.object({ qty: z.number() })) });
    const parts = (
      <>
        <FormDraft storageKey="k" />
        <FormFieldArray name="rows" label="Rows">
          {(row) => <NumberField name={`${row.name}.qty`} label={`qty ${row.index}`} />}
        </FormFieldArray>
        <textarea aria-label="plain" name="plain" />
        <input aria-label="tick" name="tick" type="checkbox" />
      </>
    );
    mount(order, parts);
    for (const [index, text] of ["3", "12x"].entries()) {
      await userEvent.click(screen.getByRole("button", { name: /^Add/ }));
      await fill(`qty ${index}`, text);
    }
    await fill("plain", "Text");
    await userEvent.click(box("tick"));
    cleanup();
    mount(order, parts);
    await restored();
    expect(["qty 0", "qty 1", "plain"].map((name) => box(name).value)).toEqual([
      "3",
      "12x",
      "Text",
    ]);
    expect(box("tick").checked).toBe(true);
  });

  test("carries another part's state", async () => {
    function Step() {
      const [step, setStep] = useState<unknown>(1);
      useDraftExtra(useEngine("Step"), "step", step, setStep);
      return <button type="button" onClick={() => setStep(2)}>{`Step ${step}`}</button>;
    }
    const parts = [fields(), <Step />].map((part, key) => <div key={key}>{part}</div>);
    mount(schema, parts);
    await fill("title", "Mine");
    await expect.poll(stored).not.toBeNull();
    await press("Step 1");
    cleanup();
    mount(schema, parts);
    await screen.findByRole("button", { name: "Step 2" });
  });

  test("each record keeps its own draft when the key and the values change together", async () => {
    const of = (id: string) => ({
      options: { values: { title: `Record ${id}` } },
      children: fields({ storageKey: id }),
    });
    const { update } = open(of("k"));
    update(of("k"));
    await fill("title", "Mine");
    update(of("other"));
    await pause(300);
    expect([box("title").value, notice(), localStorage.length]).toEqual(["Record other", "", 1]);
    update(of("k"));
    await restored();
    expect(box("title").value).toBe("Mine");
  });
});

describe("secrets and files", () => {
  test("are never stored, whatever marks them", async () => {
    const names = ["marked", "apiKey", "word", "native", "revealed", "card", "excluded"];
    const secrets = z.object({
      title: z.string(),
      ...Object.fromEntries(names.map((name) => [name, z.string()])),
      marked: z.string().meta({ secret: true }),
      photo: z.file(),
    });
    function Revealed() {
      const [type, setType] = useState("password");
      return <Text name="revealed" type={type} onFocus={() => setType("text")} />;
    }
    const parts = (
      <>
        <FormDraft storageKey="k" exclude={["excluded"]} />
        {["title", "marked", "apiKey", "excluded"].map((name) => (
          <Text key={name} name={name} />
        ))}
        <PasswordField name="word" label="word" />
        <Text name="native" type="password" />
        <Revealed />
        <Text name="card" autoComplete="billing cc-number" />
        <input aria-label="plain" name="plain" type="password" />
        <FileField name="photo" label="photo" />
      </>
    );
    const { form } = mount(secrets, parts);
    for (const name of [...names, "plain"]) await fill(name, "hunter2");
    form.setValue("photo", new File(["hunter2"], "hunter2.png"));
    dispatchEvent(new Event("pagehide"));
    expect(stored()).toBeNull();
    await fill("title", "Mine");
    cleanup();
    expect(drafts()[0].changes.map((it) => it.path)).toEqual([["title"]]);
    expect(stored()).not.toContain("hunter2");
    mount(secrets, parts);
    await expect.poll(notice).toMatch(/restored.*files are not kept/);
  });

  test("a password that came later stays secret once it has left the page", async () => {
    const { update } = mount(schema, <FormDraft storageKey="k" />);
    const page = (field) => ({
      children: [<FormDraft key="draft" storageKey="k" />, field],
    });
    update(page(<Text key="body" name="body" type="password" />));
    await fill("body", "hunter2");
    update(page(<Text key="title" name="title" />));
    await fill("title", "Mine");
    cleanup();
    expect(stored()).toContain("Mine");
    expect(stored()).not.toContain("hunter2");
  });

  test("restored rows keep the record's own secrets, also after a move", async () => {
    const hooks = z.object({ rows: z.array(z.object({ url: z.string(), token: z.string() })) });
    const [a, b] = [
      { url: "a", token: "hunter-a" },
      { url: "b", token: "hunter-b" },
    ];
    const props = { options: { defaultValues: { rows: [a, b] } } };
    mount(hooks, <FormDraft storageKey="k" />, props).form.setValue("rows", [b, a]);
    cleanup();
    expect(stored()).not.toContain("hunter");
    const { form } = mount(hooks, <FormDraft storageKey="k" />, props);
    await restored();
    expect(form.getValues("rows")).toEqual([b, a]);
  });
});

describe("the end of a draft", () => {
  test("it expires, and so does that of a form which is never opened again", async () => {
    await leaveDraft({}, { maxAge: 1000 });
    localStorage.setItem("formstead:draft:forgotten", stored()!);
    vi.spyOn(Date, "now").mockReturnValue(Date.now() + 1001);
    open();
    await expect.poll(() => localStorage.length).toBe(0);
    expect(box("title").value).toBe("");
  });

  test("a failed save keeps it and a successful one ends it", async () => {
    const onSubmit = vi.fn().mockReturnValueOnce({ formErrors: ["No"] });
    open({ onSubmit });
    await fill("title", "Mine");
    await save();
    await screen.findByText("No");
    expect(drafts()).toMatchObject([{ sent: false }]);
    await save();
    await expect.poll(stored).toBeNull();
    cleanup();
    expect([localStorage.length, sessionStorage.length]).toEqual([0, 0]);
  });

  test("what is typed during a save outlives it", async () => {
    const answer = deferred();
    open({ onSubmit: () => answer.promise });
    await fill("title", "Mine");
    await save();
    await fill("body", "More");
    answer.resolve();
    await expect.poll(() => drafts()[0].changes.map((it) => it.value)).toEqual(["More"]);
  });

  test.each([
    ["succeeds", undefined, 0],
    ["fails", { formErrors: ["No"] }, 1],
  ])("a save that %s after the form has gone", async (_, result, count) => {
    const answer = deferred<unknown>();
    open({ onSubmit: () => answer.promise });
    await fill("title", "Mine");
    await save();
    cleanup();
    answer.resolve(result);
    await pause();
    expect(drafts().map((it) => it.sent)).toEqual(Array(count).fill(false));
  });

  function Routed({ onPost }) {
    const form = useZodForm(schema);
    const post = (event) => {
      if (!event.defaultPrevented) onPost();
      event.preventDefault();
    };
    const RouterForm = useState(() => ({ onSubmit, ...props }) => (
      <form {...props} onSubmit={(event) => (onSubmit(event), post(event))} />
    ))[0];
    return (
      <FormRoot form={form} asChild>
        <RouterForm>
          {fields()}
          <FormSubmit>Save</FormSubmit>
        </RouterForm>
      </FormRoot>
    );
  }

  async function postByRouter() {
    const onPost = vi.fn();
    render(<Routed onPost={onPost} />);
    await fill("title", "Mine");
    await save();
    await expect.poll(() => onPost).toHaveBeenCalled();
  }

  test("a router's redirect ends it", async () => {
    const { href } = location;
    await postByRouter();
    history.replaceState(null, "", "#thanks");
    cleanup();
    await expect.poll(stored).toBeNull();
    history.replaceState(null, "", href);
  });

  test("after a post with no answer it is offered, not restored", async () => {
    await postByRouter();
    cleanup();
    open();
    await expect.poll(notice).toMatch(/You sent this form earlier/);
    expect(box("title").value).toBe("");
    await press("Restore draft");
    expect(box("title").value).toBe("Mine");
  });

  test("it yields to a server's reply", async () => {
    await leaveDraft();
    const values = { title: "Posted" };
    open({ options: { lastResult: reply({ values, fieldErrors: { title: ["Taken"] } }) } });
    await expect.poll(() => drafts().map((it) => it.changes[0].value)).toEqual(["Posted"]);
    expect([box("title").value, notice()]).toEqual(["Posted", ""]);
    cleanup();
    open({ options: { lastResult: reply({ status: "success", values: {} }) } });
    await expect.poll(stored).toBeNull();
    expect(box("title").value).toBe("");
  });

  test("clearDrafts removes drafts and nothing else", async () => {
    await leaveDraft();
    localStorage.setItem("theme", "dark");
    await clearDrafts({ storageKey: "other" });
    expect(stored()).not.toBeNull();
    await clearDrafts();
    expect(Object.keys(localStorage)).toEqual(["theme"]);
  });
});

describe("a record that has changed", () => {
  const record = (title: string, body = "") => ({ options: { values: { title, body } } });

  test("asks before replacing a newer value", async () => {
    await leaveDraft(record("Old"));
    open(record("New"));
    await expect.poll(notice).toMatch(/replace newer changes/);
    expect(box("title").value).toBe("New");
    await expectNoAxeViolations(document.querySelector("form")!);
    await press("Restore draft");
    expect(box("title").value).toBe("Mine");
  });

  test("a draft that the record has caught up with ends", async () => {
    await leaveDraft(record("Old"));
    open(record("Mine"));
    await expect.poll(stored).toBeNull();
    expect(notice()).toBe("");
  });

  test("declining keeps what has been typed since", async () => {
    await leaveDraft(record("Old"));
    open(record("New"));
    await fill("body", "Since");
    await press("Discard draft");
    await expect.poll(() => drafts().map((it) => it.changes[0].value)).toEqual(["Since"]);
    expect(box("body").value).toBe("Since");
  });

  test("leaves newer values in other fields alone, with no question", async () => {
    await leaveDraft(record("Old", "Old body"));
    open(record("Old", "New body"));
    await restored();
    expect([box("title").value, box("body").value]).toEqual(["Mine", "New body"]);
  });

  test.each([
    ["Old", "Old", /restored/, "Mine"],
    ["", "New", /newer changes/, "New"],
    ["", "", /restored/, "Mine"],
  ])("judges by data that comes late: from %j to %j", async (before, after, words, shown) => {
    await leaveDraft(record(before));
    const { update } = open({ options: { values: undefined } });
    await pause();
    expect(notice()).not.toMatch(/newer changes/);
    update(record(after, "Loaded"));
    await pause();
    expect(notice()).toMatch(words);
    expect([box("title").value, box("body").value]).toEqual([shown, "Loaded"]);
    cleanup();
    expect(drafts().map((it) => it.changes[0].value)).toEqual(["Mine"]);
  });

  test("survives an app's own reset in an effect", async () => {
    await leaveDraft(record("Old"));
    function Loaded() {
      const form = useZodForm(schema);
      useEffect(() => {
        const timer = setTimeout(() => form.reset({ title: "Old" }), 20);
        return () => clearTimeout(timer);
      }, [form]);
      return <FormRoot form={form}>{fields()}</FormRoot>;
    }
    render(<Loaded />);
    await restored();
    expect(box("title").value).toBe("Mine");
  });
});

describe("storage", () => {
  const fail = () => {
    throw new DOMException("No", "QuotaExceededError");
  };

  test.each([
    ["full", { getItem: () => null, setItem: fail, removeItem: fail }],
    ["blocked", { getItem: fail, setItem: fail, removeItem: fail }],
    ["rejecting", { getItem: async () => null, setItem: async () => fail(), removeItem: fail }],
  ])("one that is %s gets a notice, and the form still works", async (_, storage) => {
    const { saved } = open({}, { storage });
    await fill("title", "Mine");
    await expect.poll(notice).toMatch(/cannot be kept/);
    await save();
    await expect.poll(() => saved).toEqual([{ title: "Mine" }]);
  });

  test("one of the app's own may be asynchronous, and written inline", async () => {
    const texts = new Map();
    const storage = () => ({
      getItem: (key) => pause(5).then(() => texts.get(key)),
      setItem: (key, text) => pause(5).then(() => texts.set(key, text)),
      removeItem: async (key) => texts.delete(key),
    });
    await leaveDraft({}, { storage: storage() });
    await expect.poll(() => texts.size).toBe(1);
    const { update } = open({}, { storage: storage() });
    await restored();
    update({ children: fields({ storage: storage() }) });
    expect([box("title").value, notice(), stored()]).toEqual([
      "Mine",
      expect.stringMatching(/restored/),
      null,
    ]);
  });

  test("corrupt text is passed over and replaced", async () => {
    localStorage.setItem(KEY, '{"version":1,"drafts":[{"id"');
    await leaveDraft();
    expect(drafts()).toHaveLength(1);
  });

  test("a later release's drafts are neither read nor touched", async () => {
    const newer = '{"version":2,"drafts":[{"id":"a","savedAt":0,"expiresAt":0}]}';
    localStorage.setItem(KEY, newer);
    const { saved } = open();
    await fill("title", "Mine");
    await expect.poll(notice).toMatch(/cannot be kept/);
    await save();
    await expect.poll(() => saved).toHaveLength(1);
    cleanup();
    expect(stored()).toBe(newer);
  });
});

describe("two tabs", () => {
  /** Each tab has a `sessionStorage` of its own, for which this one stands in by turns. */
  function tab() {
    const view = render(
      <App schema={schema} onSubmit={() => {}}>
        {fields()}
      </App>,
    );
    const title = () => within(view.container).getByLabelText<HTMLInputElement>("title");
    return { ...view, title };
  }
  const texts = () => drafts().map((it) => it.changes[0].value);

  test("each gets its own text back, and a save in one leaves the other's", async () => {
    const [a, b] = [tab(), tab()];
    await userEvent.fill(a.title(), "From A");
    await expect.poll(texts).toEqual(["From A"]);
    const sessionOfA = { ...sessionStorage };
    await userEvent.fill(b.title(), "From B");
    await expect.poll(texts).toEqual(["From A", "From B"]);
    a.unmount();
    for (const [key, id] of Object.entries(sessionOfA)) sessionStorage.setItem(key, id);
    const reloaded = tab();
    await expect.poll(() => reloaded.title().value).toBe("From A");
    await userEvent.click(within(reloaded.container).getByRole("button", { name: "Save" }));
    await expect.poll(texts).toEqual(["From B"]);
  });

  test("a tab that takes over the draft of an open one does not cost it its text", async () => {
    const a = tab();
    await userEvent.fill(a.title(), "From A");
    await expect.poll(texts).toEqual(["From A"]);
    sessionStorage.clear();
    const b = tab();
    await expect.poll(() => b.title().value).toBe("From A");
    await userEvent.fill(b.title(), "From B");
    await expect.poll(texts).toEqual(["From B", "From A"]);
  });
});

describe("the checked-in draft of version 1", () => {
  function openFixture(shape: z.ZodRawShape) {
    localStorage.setItem(KEY, fixture);
    vi.spyOn(Date, "now").mockReturnValue(1797840000001);
    const parts = (
      <>
        <FormDraft storageKey="k" />
        <TextField name="title" label="title" />
        <input aria-label="source" name="source" />
      </>
    );
    const defaultValues = { title: "Fair", ...("note" in shape && { note: "Bring a hat" }) };
    return mount(z.object(shape), parts, { options: { defaultValues } }).form;
  }

  test("opens whole", async () => {
    const form = openFixture({
      title: z.string(),
      seats: z.number(),
      price: z.number(),
      public: z.boolean(),
      note: z.string().nullable(),
      startsAt: z.date(),
      budget: z.bigint(),
      tags: z.set(z.string()),
      venue: z.object({ city: z.string() }),
      hosts: z.record(z.string(), z.string()),
      stalls: z.array(z.object({ name: z.string(), size: z.number() })),
      data: z.unknown(),
    });
    await restored();
    // The form holds a set as a list, and no text as a blank.
    expect(form.getValues()).toEqual({
      title: "Spring fair 🌷",
      seats: "12x",
      price: 9.5,
      public: true,
      note: "",
      startsAt: new Date("2027-03-14T09:30:00Z"),
      budget: 9007199254740993n,
      tags: ["music", "food"],
      venue: { city: "Leeds" },
      hosts: { "example.com": "Ann" },
      stalls: [{ name: "Cakes", size: 2 }],
      data: [
        { $type: "date", value: "only text" },
        new Map([[1, "one"]]),
        -Infinity,
        new Date(NaN),
      ],
    });
    expect(box("source").value).toBe("A poster");
  });

  test("gives a changed schema whatever still fits", async () => {
    const form = openFixture({
      title: z.string(),
      price: z.string(),
      public: z.enum(["all", "members"]),
      startsAt: z.number(),
      tags: z.array(z.enum(["food", "games"])),
      venue: z.string(),
      stalls: z.array(z.object({ name: z.string(), covered: z.boolean().default(true) })),
      added: z.string().default("New"),
    });
    await restored();
    expect(form.getValues()).toEqual({
      title: "Spring fair 🌷",
      price: "9.5",
      public: "",
      startsAt: "",
      tags: ["food"],
      venue: "",
      stalls: [{ name: "Cakes", covered: true }],
      added: "New",
    });
  });
});
