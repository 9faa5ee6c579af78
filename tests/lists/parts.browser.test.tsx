import { render, screen } from "@testing-library/react";
import { renderToString } from "react-dom/server";
import { useForm } from "react-hook-form";
import { expect, test } from "vitest";
import {
  Form,
  FormFieldArray,
  FormFieldArrayAdd,
  FormFieldArrayRemove,
  FormFieldArrayRow,
  FormFieldset,
  FormsteadProvider,
  TextField,
} from "formstead";
import { App } from "../form/harness";
import { expectNoAxeViolations } from "../support/axe";
import { conformance } from "../support/conformance";
import { boxes, button, Guests, guestsCalled, mountWith, party, tap, texts } from "./harness";

const defaultValues = guestsCalled("a", "b");
const inForm = (children: React.ReactNode) => (
  <App schema={party} options={{ defaultValues }} children={children} />
);

conformance("FormFieldset", {
  slot: "form-fieldset",
  render: (props) => inForm(<FormFieldset label="Group" {...props} />),
});
conformance("FormFieldArray", {
  slot: "form-field-array",
  render: (props) => inForm(<Guests {...props} />),
});
conformance("FormFieldArrayRow", {
  slot: "form-field-array-row",
  render: (props) =>
    inForm(<Guests render={({ rows }) => <FormFieldArrayRow row={rows[0]!} {...props} />} />),
});
conformance("FormFieldArrayAdd", {
  slot: "form-field-array-add",
  render: (props) => inForm(<Guests render={() => <FormFieldArrayAdd {...props} />} />),
});

test("a table of your own, under Form alone, has the same focus rules", async () => {
  function Table() {
    const form = useForm({ defaultValues });
    return (
      <Form {...form}>
        <Guests
          render={({ rows }) => (
            <>
              <table>
                <tbody>
                  {rows.map((row) => (
                    <tr key={row.key}>
                      <td>
                        <TextField name={`${row.name}.name`} label={row.label} />
                      </td>
                      <td>
                        <FormFieldArrayRemove row={row}>Drop</FormFieldArrayRemove>
                      </td>
                    </tr>
                  ))}
                </tbody>
              </table>
              <FormFieldArrayAdd />
            </>
          )}
        />
      </Form>
    );
  }
  render(<Table />);
  await tap("Drop guest 1");
  expect(button("Drop guest 1")).toHaveFocus();
  await tap("Add guest");
  expect(texts()).toEqual(["b", ""]);
  expect(boxes()[1]).toHaveFocus();
  await expectNoAxeViolations();
});

test("a button's own handler can call the edit off", async () => {
  const add = <FormFieldArrayAdd onClick={(event) => event.preventDefault()} />;
  const { form } = mountWith("useZodForm", party, { defaultValues }, <Guests render={() => add} />);
  await tap("Add guest");
  expect(form.getValues()).toEqual(defaultValues);
});

test("the words come from the provider, and movable={false} leaves only removal", () => {
  render(
    <FormsteadProvider strings={{ listRemove: (title) => `${title} entfernen` }}>
      {inForm(<Guests rowLabel="Gast" movable={false} />)}
    </FormsteadProvider>,
  );
  const names = screen.getAllByRole("button").flatMap((each) => each.ariaLabel ?? []);
  expect(names).toEqual(["Gast 1 entfernen", "Gast 2 entfernen"]);
});

test("mistakes name their fix", () => {
  function NoRow() {
    return <Form {...useForm()} children={<FormFieldArray name="tags" label="Tags" />} />;
  }
  expect(() => renderToString(<NoRow />)).toThrow(/"tags".*Give it a newRow/);
  expect(() => renderToString(<FormFieldArrayAdd />)).toThrow(/outside <FormFieldArray>/);
});
