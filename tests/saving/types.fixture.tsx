import { TextField, useParsedValue, useZodForm, type ControlOf, type FormValues } from "formstead";
import type { Control, FieldValues } from "react-hook-form";
import { expectTypeOf } from "vitest";
import * as z from "zod";

const schema = z.object({
  name: z.string(),
  tags: z.string().transform((text) => text.split(",")),
  lines: z.array(z.object({ qty: z.coerce.number() })),
});

function BySchema({ control }: { control: ControlOf<typeof schema> }) {
  expectTypeOf(useParsedValue({ control, name: "tags" })).toEqualTypeOf<string[] | undefined>();
  // @ts-expect-error: no such field
  const wrong = <TextField control={control} name="nmae" label="Name" />;
  return [wrong, <TextField key="name" control={control} name="name" label="Name" />];
}

function ByValues({ control }: { control: ControlOf<FormValues<typeof schema>> }) {
  // @ts-expect-error: no such field
  const wrong = <TextField control={control} name="nmae" label="Name" />;
  return [wrong, <TextField key="name" control={control} name="name" label="Name" />];
}

declare function Generic<Values extends FieldValues>(props: {
  control: ControlOf<Values>;
  name?: keyof Values;
}): null;

export function Wrapper<Values extends FieldValues>(props: {
  whole: Control<Values>;
  picked: ControlOf<Values>;
}) {
  const register: Control<Values>["register"] = props.picked.register;
  return [
    register,
    <Generic key="whole" control={props.whole} />,
    <Generic key="picked" control={props.picked} />,
    <Generic<Values> key="named" control={props.whole} />,
  ];
}

export function Page({ index }: { index: number }) {
  const { control } = useZodForm(schema);
  const other = useZodForm(z.object({ age: z.number() })).control;
  const qty = useParsedValue({ control, name: `lines.${index}.qty` });
  expectTypeOf(qty).toEqualTypeOf<number | undefined>();
  const lines = useParsedValue({ control, name: "lines" });
  expectTypeOf(lines).toEqualTypeOf<{ qty: number }[] | undefined>();
  // @ts-expect-error: no such field
  useParsedValue({ control, name: "line" });
  return (
    <>
      <BySchema control={control} />
      <ByValues control={control} />
      <Generic control={control} name="tags" />
      {/* @ts-expect-error: no such field */}
      <Generic control={control} name="age" />
      {/* @ts-expect-error: another form's control */}
      <BySchema control={other} />
    </>
  );
}
