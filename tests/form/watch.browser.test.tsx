import { render, screen } from "@testing-library/react";
import { expect, it } from "vitest";
import { userEvent } from "vitest/browser";
import { WatchingPage } from "./compiled/watching-page";
import { box, save } from "./harness";

const shown = () => screen.getAllByRole("status").map((output) => output.textContent);

it("is compiled in the compiled project, and only there", ({ task }) => {
  expect(/\$\[\d+\]/.test(`${WatchingPage}`)).toBe(task.file.projectName!.startsWith("compiled"));
});

it("keeps watch and formState fresh, and an effect that lists the form undoes no typing", async () => {
  render(<WatchingPage />);
  await expect.element(box("name")).toHaveValue("Ada");
  await userEvent.type(box("name"), "{End}m!");
  await userEvent.type(box("pet"), "{End}s");
  await save();
  await expect.poll(shown).toEqual(["Adam!", "cats", '{"name":"Adam!","pet":"cats"}', "1"]);
});
