import { zodResolver } from "@hookform/resolvers/zod";
import {
  Button,
  Checkbox,
  Form,
  FormControl,
  FormDescription,
  FormField,
  FormItem,
  FormLabel,
  FormMessage,
  Input,
  Textarea,
} from "formstead";
import type { ReactElement } from "react";
import { useForm } from "react-hook-form";
import * as z from "zod";

const profileSchema = z.object({
  handle: z.string().min(2, "Use at least 2 characters"),
  bio: z.string().max(160, "Keep it to 160 characters"),
  agreed: z.boolean().refine(Boolean, "Accept the guidelines to continue"),
});

export interface ProfileFormProps {
  /** Called with the values of a valid submit. */
  onSave: (profile: z.output<typeof profileSchema>) => void;
}

/** The chain on plain React Hook Form: a text box, a textarea and a checkbox. */
export function ProfileForm({ onSave }: ProfileFormProps): ReactElement {
  const form = useForm({
    resolver: zodResolver(profileSchema),
    defaultValues: { handle: "", bio: "", agreed: false },
  });

  return (
    <Form {...form}>
      <form
        onSubmit={form.handleSubmit((profile) => onSave(profile))}
        style={{ display: "grid", gap: "1.5rem", maxWidth: "24rem" }}
      >
        <FormField
          control={form.control}
          name="handle"
          render={({ field }) => (
            <FormItem>
              <FormLabel>Handle</FormLabel>
              <FormControl>
                <Input autoComplete="username" {...field} />
              </FormControl>
              <FormDescription>Shown on your profile.</FormDescription>
              <FormMessage />
            </FormItem>
          )}
        />
        <FormField
          control={form.control}
          name="bio"
          render={({ field }) => (
            <FormItem>
              <FormLabel>Bio</FormLabel>
              <FormControl>
                <Textarea placeholder="A few words about you" {...field} />
              </FormControl>
              <FormMessage />
            </FormItem>
          )}
        />
        <FormField
          control={form.control}
          name="agreed"
          render={({ field }) => (
            <FormItem orientation="horizontal">
              <FormControl>
                <Checkbox {...field} />
              </FormControl>
              <FormLabel>I accept the guidelines</FormLabel>
              <FormDescription>Be kind, and post only your own work.</FormDescription>
              <FormMessage />
            </FormItem>
          )}
        />
        <Button style={{ justifySelf: "start" }}>Save profile</Button>
      </form>
    </Form>
  );
}
