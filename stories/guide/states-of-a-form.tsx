import {
  Button,
  Form,
  FormError,
  FormRoot,
  FormSubmit,
  Label,
  NumberField,
  Select,
  TextField,
  useZodForm,
  type SubmitResult,
} from "formstead";
import { useState, type ReactElement } from "react";
import * as z from "zod";
import { Inspector } from "./inspector";
import { Page, Panel, Section } from "./page";

const schema = z.object({ email: z.email(), seats: z.int().min(1).max(8) });

const ANSWERS: Record<string, () => SubmitResult> = {
  "Accepts it": () => ({}),
  "Refuses the email": () => ({ fieldErrors: { email: ["Already on the list"] } }),
  "Refuses the form": () => ({ formErrors: ["The evening is sold out"] }),
  "Cannot be reached": () => {
    throw new Error("Offline");
  },
};

export function StatesPage(): ReactElement {
  const form = useZodForm(schema, { defaultValues: { email: "", seats: 2 } });
  const [answer, setAnswer] = useState("Accepts it");

  async function send(): Promise<SubmitResult> {
    await new Promise((resolve) => setTimeout(resolve, 900));
    return ANSWERS[answer]!();
  }

  return (
    <Page
      title="States of a form"
      lead="A form says nothing until it is submitted, then keeps up with each correction. Fill this one in, choose how the server answers, and watch the inspector."
    >
      <div className="grid items-start gap-10 md:grid-cols-[2fr_3fr]">
        <Section title="Try it">
          <Panel>
            <FormRoot form={form} onSubmit={send} onSubmitError={() => {}}>
              <TextField control={form.control} name="email" type="email" label="Email" />
              <NumberField
                control={form.control}
                name="seats"
                label="Seats"
                description="Up to eight."
              />
              <FormError />
              <div className="flex gap-3">
                <FormSubmit pendingLabel="Reserving…" successLabel="Reserved">
                  Reserve
                </FormSubmit>
                <Button type="reset" variant="outline">
                  Reset
                </Button>
              </div>
            </FormRoot>
          </Panel>
          <Label className="mt-2 grid">
            The pretend server
            <Select value={answer} onChange={(event) => setAnswer(event.target.value)}>
              {Object.keys(ANSWERS).map((text) => (
                <option key={text}>{text}</option>
              ))}
            </Select>
          </Label>
        </Section>
        <Form {...form}>
          <Inspector />
        </Form>
      </div>
    </Page>
  );
}
