import { expect, it } from "vitest";
import { userEvent } from "vitest/browser";
import * as z from "zod";
import {
  FormControl,
  FormField,
  FormItem,
  FormLabel,
  FormMessage,
  useCheckboxField,
  useSelectField,
} from "formstead/core";
import { answer, serveField } from "./suite/field-form";

/** A field on bare elements, made of nothing but the core's exports. */
function fieldOf(useField, draw) {
  return function OwnField(props) {
    const { fieldProps, frameProps, controlProps, bind } = useField(props);
    return (
      <FormField
        {...fieldProps}
        render={(state) => (
          <FormItem>
            <FormLabel>{frameProps.label}</FormLabel>
            {bind(state).hiddenInputs}
            <FormControl {...controlProps}>{draw(bind(state).inputProps)}</FormControl>
            <FormMessage />
          </FormItem>
        )}
      />
    );
  };
}

const OwnSelect = fieldOf(useSelectField, (props) => <select {...props} />);
const OwnCheckbox = fieldOf(useCheckboxField, (props) => <input type="checkbox" {...props} />);
const named = { name: "answer", label: "Answer" };

it("gives a select of your own typed values, with scripts off and late", async () => {
  const options = [1, 2].map((value) => ({ value, label: `Floor ${value}` }));
  const page = serveField(<OwnSelect {...named} options={options} />, {
    schema: z.number(),
    hook: "useForm",
  });
  await userEvent.selectOptions(answer(), "Floor 2");
  expect(await page.posted()).toBe(2);
  await page.hydrate();
  expect(await page.save()).toBe(2);
});

it("keeps a read-only checkbox of your own as it is", async () => {
  const page = serveField(<OwnCheckbox {...named} readOnly />, {
    schema: z.boolean(),
    start: true,
  });
  expect(await page.posted()).toBe(true);
  await page.hydrate();
  await userEvent.click(answer());
  expect(answer()).toBeChecked();
  expect(await page.save()).toBe(true);
});
