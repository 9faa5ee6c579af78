import { z } from "zod";
import { parseForm } from "../../src/server";

const tree = z.object({
  label: z.string(),
  get children() {
    return z.array(tree);
  },
});
const schema = z.object({
  when: z.date(),
  size: z.string().transform(Number),
  rows: z.array(z.object({ qty: z.number() })).optional(),
  pay: z.discriminatedUnion("kind", [
    z.object({ kind: z.literal("card"), cvc: z.string() }),
    z.object({ kind: z.literal("cash") }),
  ]),
  tree,
  hosts: z.record(z.string(), z.number()),
});

const submission = await parseForm(new FormData(), { schema });
// @ts-expect-error There is no value until the status is checked.
export const early: number = submission.value.size;
export const size: number = submission.status === "success" ? submission.value.size : 0;

submission.reply({
  fieldErrors: { rows: [], "rows.0.qty": [], "pay.cvc": [], "tree.children.1.label": [] },
  hideFields: ["pay", "hosts[example.com]"],
});
// @ts-expect-error A misspelt name.
submission.reply({ fieldErrors: { "rows.0.qyt": [] } });
// @ts-expect-error A date has no fields.
submission.reply({ hideFields: ["when.getTime"] });

const draft = schema.partial();
const picked = await parseForm(new FormData(), {
  schema: (intent) => (intent === "draft" ? draft : schema),
});
export const maybe: Date | undefined = picked.value?.when;
