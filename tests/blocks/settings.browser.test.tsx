import { render, screen } from "@testing-library/react";
import { expect, test, vi } from "vitest";
import { userEvent } from "vitest/browser";
import { parseForm } from "formstead/server";
import { settingsSchema } from "../../registry/blocks/settings/schema";
import { SettingsForm } from "../../registry/blocks/settings/settings-form";
import { expectNoAxeViolations } from "../support/axe";
import { enter, field, fill, load, press, requestOf, submitted } from "./harness";

const ada = { name: "Ada", email: "ada@example.com", weeklyDigest: false };
const bar = () => screen.queryByText("You have unsaved changes");

test("loads late, saves the switch by itself, and the rest by the bar", async () => {
  const onSubmit = vi.fn();
  const { rerender, container } = render(<SettingsForm isLoading onSubmit={onSubmit} />);
  expect(field("Name").disabled).toBe(true);
  rerender(<SettingsForm values={ada} onSubmit={onSubmit} />);
  await expect.poll(() => field("Name").value).toBe("Ada");
  expect(bar()).toBeNull();

  await fill({ Name: "Grace" });
  await userEvent.click(screen.getByRole("switch"));
  const switched = { ...ada, weeklyDigest: true };
  await submitted(onSubmit).toEqual([switched]);
  rerender(<SettingsForm values={switched} onSubmit={onSubmit} />);
  expect([field("Name").value, !!bar()]).toEqual(["Grace", true]);
  await expectNoAxeViolations(container);

  await press("Discard");
  expect([field("Name").value, field("Weekly digest").checked, bar()]).toEqual(["Ada", true, null]);
  await fill({ Name: "Grace" });
  await press("Save changes");
  await submitted(onSubmit).toEqual([switched, { ...switched, name: "Grace" }]);
  await expect.poll(bar).toBeNull();
});

test("works without scripts", async () => {
  load(<SettingsForm values={ada} action="/settings" />);
  enter({ Name: "Grace" });
  const submission = await parseForm(requestOf("Save changes"), { schema: settingsSchema });
  expect(submission).toMatchObject({ status: "success", value: { ...ada, name: "Grace" } });
});
