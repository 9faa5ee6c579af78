// @vitest-environment jsdom
import { cleanup, fireEvent, render, screen, waitFor } from "@testing-library/react";
import { userEvent } from "@testing-library/user-event";
import { afterEach, expect, test, vi } from "vitest";
import { z } from "zod";
import {
  ComboboxField,
  DateField,
  DateRangeField,
  FileField,
  FormRoot,
  FormSubmit,
  MaskedField,
  NumberField,
  OtpField,
  TagsField,
  useZodForm,
} from "formstead";

afterEach(cleanup);

const schema = z.object({
  count: z.number(),
  day: z.iso.date(),
  stay: z.object({ from: z.iso.date(), to: z.iso.date() }),
  zip: z.string(),
  city: z.number(),
  tags: z.array(z.string()),
  otp: z.string().length(6),
  photos: z.array(z.file()),
});
const week = { label: "That week", from: "2026-03-02", to: "2026-03-08" };

function App({ onSubmit }) {
  const form = useZodForm(schema, { defaultValues: { day: "2026-03-10" } });
  return (
    <FormRoot form={form} onSubmit={(values) => onSubmit(values)}>
      <NumberField name="count" label="Count" steppers />
      <DateField name="day" label="Day" />
      <DateRangeField name="stay" label="Stay" presets={[week]} />
      <MaskedField name="zip" label="Zip" mask="00-000" />
      <ComboboxField name="city" label="City" options={[{ value: 3, label: "Paris" }]} />
      <TagsField name="tags" label="Tags" />
      <OtpField name="otp" label="Code" />
      <FileField name="photos" label="Photos" />
      <FormSubmit>Save</FormSubmit>
    </FormRoot>
  );
}

test("an app can fill in and save every richer field under jsdom", async () => {
  const user = userEvent.setup();
  const onSubmit = vi.fn();
  const photo = (name: string) => new File(["x"], name, { type: "image/png" });
  render(<App onSubmit={onSubmit} />);

  await user.type(screen.getByLabelText("Code"), "012345");
  await user.type(screen.getByLabelText("Count"), "1234");
  await user.click(screen.getByLabelText("Increase"));
  await user.click(screen.getAllByLabelText("Open calendar")[0]!);
  await user.click(await screen.findByLabelText(/March 12, 2026/, {}, { timeout: 25_000 }));
  await user.click(screen.getAllByLabelText("Open calendar")[1]!);
  await user.click(screen.getByText("That week"));
  await user.type(screen.getByLabelText("Zip"), "12345");
  await user.type(screen.getByLabelText("City"), "par");
  await user.click(screen.getByRole("option", { name: "Paris" }));
  await user.type(screen.getByLabelText("Tags"), "a,b{Enter}");
  await user.upload(screen.getByLabelText("Photos"), photo("a.png"));
  fireEvent.drop(screen.getByLabelText("Photos"), { dataTransfer: { files: [photo("b.png")] } });
  await user.click(screen.getByText("Save"));

  await waitFor(() => expect(onSubmit).toHaveBeenCalledOnce());
  const { photos, ...values } = onSubmit.mock.lastCall![0];
  expect(photos.map(({ name }) => name)).toEqual(["a.png", "b.png"]);
  expect(values).toEqual({
    count: 1235,
    day: "2026-03-12",
    stay: { from: week.from, to: week.to },
    zip: "12-345",
    city: 3,
    tags: ["a", "b"],
    otp: "012345",
  });
}, 60_000);
