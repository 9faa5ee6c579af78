// The ways in which public apps use shadcn/ui's form.tsx, in one form.
import { zodResolver } from "@hookform/resolvers/zod";
import { useRef, useState } from "react";
import { FormProvider, useForm } from "react-hook-form";
import * as z from "zod";
import {
  Form,
  FormControl,
  FormDescription,
  FormField,
  FormItem,
  FormLabel,
  FormMessage,
  useFormField,
} from "@/components/ui/form";
import { Input } from "@/components/ui/input";

const text = (name: string) => z.string().min(1, `Enter ${name}`);
const schema = z.object({
  owner: text("an owner"),
  pet: text("a pet"),
  photo: z.custom<FileList>((files) => !!(files as FileList | undefined)?.length, "Add a photo"),
  breed: text("a breed"),
  colour: text("a colour"),
  age: text("an age"),
  vet: text("a vet"),
  town: text("a town"),
  phone: text("a phone"),
  agreed: z.boolean().refine(Boolean, "Agree first"),
});
const defaultValues = {
  owner: "",
  pet: "",
  breed: "",
  colour: "",
  age: "",
  vet: "",
  town: "",
  phone: "",
  agreed: false,
};

function OwnMessage() {
  const { error, formMessageId } = useFormField();
  return error ? <b id={formMessageId}>{error.message}</b> : null;
}

/** A form of its own, under React Hook Form's provider, whose field has a name of the outer's. */
function Search() {
  const search = useForm({ defaultValues: { owner: "" } });
  return (
    <FormProvider {...search}>
      <FormField
        name="owner"
        render={({ field }) => (
          <FormItem>
            <FormLabel>Search</FormLabel>
            <FormControl>
              <Input {...field} />
            </FormControl>
            <FormMessage />
          </FormItem>
        )}
      />
    </FormProvider>
  );
}

export function PetForm() {
  const form = useForm<z.infer<typeof schema>>({ resolver: zodResolver(schema), defaultValues });
  const { control } = form;
  const [saved, setSaved] = useState("");
  const photo = form.register("photo");
  const extension = useRef<HTMLElement>(null);
  const save = form.handleSubmit((values) =>
    setSaved(JSON.stringify({ ...values, photo: values.photo[0].name })),
  );

  return (
    <Form {...form}>
      <form onSubmit={save} className="max-w-lg space-y-4 p-4">
        <FormMessage />
        <FormLabel>Your pet</FormLabel>
        <FormDescription>We keep this for a year.</FormDescription>
        <FormItem>
          <FormLabel>Number</FormLabel>
          <FormControl>
            <Input className="peer" disabled value="17" />
          </FormControl>
          <FormLabel>Cannot be changed</FormLabel>
          <FormMessage>Given by the clinic</FormMessage>
        </FormItem>
        <FormField
          control={control}
          name="owner"
          render={({ field }) => (
            <FormItem className="space-y-1">
              <FormLabel>
                <svg className="h-4 w-4">
                  <circle cx="8" cy="8" r="8" />
                </svg>
                Owner
              </FormLabel>
              <FormControl>
                <Input {...field} />
              </FormControl>
              <FormDescription>As on the card.</FormDescription>
              <FormMessage />
            </FormItem>
          )}
        />
        <FormField
          control={control}
          name="pet"
          render={() => (
            <FormItem className="block space-y-3">
              <FormLabel className="data-[error=true]:underline">Pet</FormLabel>
              <FormDescription>What it answers to.</FormDescription>
              <FormControl>
                <input className="border" {...form.register("pet")} />
              </FormControl>
              <FormMessage className="min-h-8 border p-2" />
            </FormItem>
          )}
        />
        <FormField
          control={control}
          name="photo"
          render={() => (
            <FormItem>
              <div className="space-y-2 md:space-y-6">
                <FormLabel>Photo</FormLabel>
                <FormControl>
                  <Input type="file" {...photo} />
                </FormControl>
                <FormMessage />
              </div>
              <FormControl>{false}</FormControl>
            </FormItem>
          )}
        />
        <div className="grid grid-cols-2 gap-4">
          <FormField
            control={control}
            name="breed"
            render={({ field }) => (
              <FormItem>
                <FormLabel>Breed</FormLabel>
                <FormControl>
                  <Input {...field} />
                </FormControl>
                <FormDescription>A guess will do.</FormDescription>
                <FormMessage />
              </FormItem>
            )}
          />
          <FormField
            control={control}
            name="colour"
            render={({ field }) => (
              <FormItem>
                <FormLabel>Colour</FormLabel>
                <FormControl>
                  <Input {...field} />
                </FormControl>
                <OwnMessage />
              </FormItem>
            )}
          />
        </div>
        <FormField
          control={control}
          name="age"
          render={({ field }) => (
            <FormItem className="flex flex-row items-center space-y-0 space-x-3">
              <FormLabel>Age</FormLabel>
              <FormControl>
                <Input {...field} />
              </FormControl>
              <FormMessage />
            </FormItem>
          )}
        />
        <FormField
          control={control}
          name="vet"
          render={({ field }) => (
            <div className="space-y-2">
              <FormLabel>Vet</FormLabel>
              <FormControl>
                <Input {...field} />
              </FormControl>
              <FormMessage />
            </div>
          )}
        />
        <FormItem>
          <FormLabel>Town</FormLabel>
          <FormField
            control={control}
            name="town"
            render={({ field }) => (
              <>
                <FormControl>
                  <Input {...field} />
                </FormControl>
                <FormMessage />
              </>
            )}
          />
        </FormItem>
        <FormField
          control={control}
          name="phone"
          render={({ field }) => (
            <FormItem className="grid-cols-3 items-center">
              <FormLabel>Phone</FormLabel>
              <FormControl>
                <Input {...field} />
              </FormControl>
              <FormControl ref={extension}>
                <Input placeholder="Extension" />
              </FormControl>
              <FormMessage className="col-span-3" />
            </FormItem>
          )}
        />
        <FormField
          control={control}
          name="agreed"
          render={({ field }) => (
            <FormItem className="flex flex-row items-start space-y-0 space-x-3 border p-4">
              <FormControl>
                <input type="checkbox" checked={field.value} onChange={field.onChange} />
              </FormControl>
              <div className="space-y-1 leading-none">
                <FormLabel>Agree</FormLabel>
                <FormMessage />
              </div>
            </FormItem>
          )}
        />
        <Search />
        <button>Save</button>
      </form>
      <output>{saved}</output>
    </Form>
  );
}
