import { useRef } from "react";
import { useForm, type FieldValues } from "react-hook-form";
import { z } from "zod";
import {
  CheckboxField,
  CheckboxGroupField,
  DateField,
  PasswordField,
  RadioGroupField,
  SelectField,
  SliderField,
  SwitchField,
  TextareaField,
  TextField,
  useZodForm,
  type TextFieldProps,
} from "formstead";

const schema = z.object({
  text: z.string(),
  maybe: z.string().nullish(),
  count: z.number(),
  coerced: z.coerce.number(),
  length: z.string().transform((text) => text.length),
  on: z.boolean().default(false),
  day: z.date(),
  role: z.enum(["a", "b"]),
  roles: z.array(z.enum(["a", "b"])).optional(),
  address: z.object({ city: z.string() }).nullable(),
  rows: z.array(z.object({ note: z.string(), done: z.boolean() })),
  pair: z.tuple([z.string(), z.number()]),
  labels: z.record(z.string(), z.string()),
  pay: z.discriminatedUnion("by", [
    z.object({ by: z.literal("card"), holder: z.string() }),
    z.object({ by: z.literal("bank"), days: z.number() }),
  ]),
});
const options = [{ value: "a", label: "A" }];

export function Typed({ index }: { index: number }) {
  const { control } = useZodForm(schema);
  const p = { control, label: "Label" };
  const input = useRef<HTMLInputElement>(null);
  return [
    <TextField {...p} name="text" ref={input} onChange={(event) => event.target.value} />,
    <TextField {...p} name="maybe" prefix={<b />} />,
    <TextField {...p} name="length" />,
    <TextField {...p} name="address.city" />,
    <TextField {...p} name={`rows.${index}.note`} />,
    <TextField {...p} name="pair.0" />,
    <TextField {...p} name="labels.any" />,
    <TextField {...p} name="pay.holder" />,
    <TextareaField {...p} name="text" rows={2} />,
    <SliderField {...p} name="pay.days" />,
    <SliderField {...p} name="coerced" />,
    <SwitchField {...p} name="on" />,
    <CheckboxField {...p} name="rows.0.done" />,
    <DateField {...p} name="day" />,
    <DateField {...p} name="text" type="time" />,
    <SelectField {...p} name="count" options={options} />,
    <RadioGroupField {...p} name="pay.by" options={options} />,
    <CheckboxGroupField {...p} name="roles" options={options} />,
    <CheckboxField name="anything" label="No control" />,
    // @ts-expect-error -- no such name
    <TextField {...p} name="txet" />,
    // @ts-expect-error -- a number
    <TextField {...p} name="count" />,
    // @ts-expect-error -- a group
    <TextField {...p} name="address" />,
    // @ts-expect-error -- the tuple's number
    <TextField {...p} name="pair.1" />,
    // @ts-expect-error -- the other branch's number
    <PasswordField {...p} name="pay.days" />,
    // @ts-expect-error -- text
    <CheckboxField {...p} name="rows.0.note" />,
    // @ts-expect-error -- text
    <SwitchField {...p} name="maybe" />,
    // @ts-expect-error -- a Date
    <SliderField {...p} name="day" />,
    // @ts-expect-error -- a boolean
    <DateField {...p} name="on" />,
    // @ts-expect-error -- a list
    <SelectField {...p} name="roles" options={options} />,
    // @ts-expect-error -- not a list
    <CheckboxGroupField {...p} name="role" options={options} />,
    // @ts-expect-error -- a list of groups
    <CheckboxGroupField {...p} name="rows" options={options} />,
    // @ts-expect-error -- no label
    <TextField control={control} name="text" />,
    // @ts-expect-error -- the form holds the value
    <TextField {...p} name="text" value="a" />,
  ];
}

interface Tree {
  title: string;
  size: number;
  children: Tree[];
}

function Wrapper<Values extends FieldValues>(props: TextFieldProps<Values>) {
  return <TextField autoComplete="off" {...props} />;
}

export function Plain() {
  const { control } = useForm<Tree>();
  const loose = useForm();
  return [
    <TextField control={control} name="children.0.children.1.title" label="Deep" />,
    <SliderField control={loose.control} name="any.thing" label="Untyped" />,
    <Wrapper control={control} name="title" label="Wrapped" />,
    // @ts-expect-error -- a number
    <Wrapper control={control} name="size" label="Wrapped" />,
  ];
}

export function RootUnion() {
  const { control } = useZodForm(schema.shape.pay);
  return [
    <TextField control={control} name="holder" label="One branch" />,
    <SliderField control={control} name="days" label="The other" />,
    // @ts-expect-error -- the other branch's number
    <TextField control={control} name="days" label="The other" />,
  ];
}
