import { screen } from "@testing-library/react";
import { z } from "zod";
import { ComboboxField, type ComboboxFieldProps } from "formstead";

export const cities = [
  { value: 1, label: "São Paulo" },
  { value: 2, label: "Łódź" },
  { value: 3, label: "Paris" },
  { value: 4, label: "Parma", disabled: true },
  { value: 0, label: "東京" },
];
export const one = z.object({ city: z.number().optional() });
export const many = z.object({ city: z.array(z.number()) });

export function city(props: Partial<ComboboxFieldProps> = { options: cities }) {
  return <ComboboxField name="city" label="City" {...props} />;
}

export const input = () => screen.getByRole<HTMLInputElement>("combobox", { name: "City" });
export const option = (name: string) => screen.getByRole("option", { name });
export const listed = () => screen.queryAllByRole("option").map((one) => one.textContent);
export const active = () =>
  document.getElementById(input().getAttribute("aria-activedescendant")!)?.textContent;
export const status = () => document.querySelector("[data-slot=option-status]")?.textContent;
