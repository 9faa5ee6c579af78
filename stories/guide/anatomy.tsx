import {
  Checkbox,
  FormControl,
  FormDescription,
  FormField,
  FormItem,
  FormLabel,
  FormMessage,
  FormRoot,
  Input,
  Label,
  useZodForm,
} from "formstead";
import { useRef, useState, type ReactElement } from "react";
import * as z from "zod";
import { CodeBlock, Note, Page, Panel, Section } from "./page";
import { useWiring } from "./use-wiring";
import { Reading, Wiring } from "./wiring";

const schema = z.object({ handle: z.string().min(4) });

const outline = (hasDescription: boolean): string => `<FormItem>
  <FormLabel>Handle</FormLabel>
  <FormControl>
    <Input {...field} />
  </FormControl>${hasDescription ? "\n  <FormDescription>…</FormDescription>" : ""}
  <FormMessage />
</FormItem>`;

export function AnatomyPage(): ReactElement {
  const form = useZodForm(schema, { mode: "onChange" });
  const [hasDescription, setHasDescription] = useState(true);
  const [isDisabled, setIsDisabled] = useState(false);
  const box = useRef<HTMLDivElement>(null);
  const parts = useWiring(box);

  return (
    <Page
      title="Anatomy"
      lead="A field is a chain of five parts, tied together by ids that nobody has to write. Type a letter, then a few more, and watch the links change."
    >
      <div className="grid items-start gap-10 md:grid-cols-[2fr_3fr]">
        <div className="grid gap-8">
          <Section title="The field">
            <Panel>
              <div ref={box}>
                <FormRoot form={form} onSubmit={() => {}}>
                  <FormField
                    control={form.control}
                    name="handle"
                    disabled={isDisabled}
                    render={({ field }) => (
                      <FormItem>
                        <FormLabel>Handle</FormLabel>
                        <FormControl>
                          <Input autoComplete="off" {...field} />
                        </FormControl>
                        {hasDescription && <FormDescription>Four letters or more.</FormDescription>}
                        <FormMessage />
                      </FormItem>
                    )}
                  />
                </FormRoot>
              </div>
            </Panel>
            <div className="flex flex-wrap gap-x-6 gap-y-2">
              <Label>
                <Checkbox checked={hasDescription} onCheckedChange={setHasDescription} />
                With a description
              </Label>
              <Label>
                <Checkbox checked={isDisabled} onCheckedChange={setIsDisabled} />
                Disabled
              </Label>
            </div>
          </Section>
          <Section title="What a screen reader is given">
            <Reading parts={parts} />
          </Section>
          <Section title="What you write">
            <CodeBlock>{outline(hasDescription)}</CodeBlock>
          </Section>
        </div>
        <Section title="What is on the page">
          <Wiring parts={parts} />
          <Note>
            An id has the colour of the part that it leads to. The control points only at ids that
            exist, so the message joins the list when it has something to say. Style states by the{" "}
            <code>data-</code> attributes.
          </Note>
        </Section>
      </div>
    </Page>
  );
}
