// Checked by the compiler and never run.
import { expectTypeOf } from "vitest";
import { z } from "zod";
import { AutoFields, AutoForm, useZodForm, type AutoFieldName } from "formstead";

const schema = z.object({
  age: z.string().transform(Number),
  home: z.object({ city: z.string() }).optional(),
  pets: z.array(z.object({ name: z.string() })),
  point: z.tuple([z.number()]),
  pay: z.discriminatedUnion("by", [
    z.object({ by: z.literal("bank"), iban: z.string() }),
    z.object({ by: z.literal("cash") }),
  ]),
});
const tree = z.object({
  name: z.string(),
  get children() {
    return z.array(tree);
  },
});

expectTypeOf<AutoFieldName<z.input<typeof schema>>>().toEqualTypeOf<
  | "age"
  | `home${"" | ".city"}`
  | `pets${"" | ".*" | ".*.name"}`
  | `point${"" | ".0"}`
  | `pay${"" | ".by" | ".iban"}`
>();
expectTypeOf<AutoFieldName<z.input<typeof tree>>>().toEqualTypeOf<
  "name" | "children" | "children.*"
>();

export function Forms() {
  const { control } = useZodForm(schema);
  return (
    <>
      <AutoForm
        schema={schema}
        defaultValues={{ age: "1" }}
        onSubmit={({ age }) => void expectTypeOf(age).toBeNumber()}
      />
      {/* @ts-expect-error -- no such field */}
      <AutoForm schema={schema} omit={["town"]} />
      {/* @ts-expect-error -- rows are written with a star */}
      <AutoForm schema={schema} order={["pets.0.name"]} />
      {/* @ts-expect-error -- no such field */}
      <AutoForm schema={schema} fields={{ "home.town": { label: "" } }} />
      {/* @ts-expect-error -- the form holds the schema's input */}
      <AutoForm schema={schema} defaultValues={{ age: 1 }} />
      <AutoFields control={control} name="home" omit={["home.city"]} />
      {/* @ts-expect-error -- no such field */}
      <AutoFields control={control} omit={["town"]} />
    </>
  );
}

export function RootUnion() {
  const { pay } = schema.shape;
  const { control } = useZodForm(pay);
  return (
    <>
      <AutoForm schema={pay} omit={["iban"]} fields={{ iban: { label: "IBAN" } }} />
      <AutoFields control={control} name="iban" order={["iban"]} fields={{ iban: {} }} />
      {/* @ts-expect-error -- no branch has it */}
      <AutoFields control={control} fields={{ bic: {} }} />
    </>
  );
}
