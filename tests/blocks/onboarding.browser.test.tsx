import { render, screen } from "@testing-library/react";
import { afterEach, expect, test, vi } from "vitest";
import { userEvent } from "vitest/browser";
import { OnboardingForm } from "../../registry/blocks/onboarding/onboarding-form";
import { expectStep, next, statuses } from "../steps/harness";
import { field, fill, press, submitted, summary } from "./harness";

const account = { Name: "Zoë", Email: "zoe@example.com", Password: "four words work" };

afterEach(() => {
  localStorage.clear();
  sessionStorage.clear();
});

test("three steps and a review give one set of values", async () => {
  const onSubmit = vi.fn();
  render(<OnboardingForm onSubmit={onSubmit} storageKey="whole" />);
  await fill(account);
  await next("Workspace");
  await press("Next");
  await expect.poll(summary).toEqual(["Name your workspace", "Choose the size of your team"]);
  await fill({ "Workspace name": "Orchard" });
  await userEvent.click(field("2 to 10 people"));
  await next("Team");
  await press("Add invitation");
  await fill({ "Invitation 1": "kim@example.com" });
  await next("Review");
  expect(screen.getByRole("group", { name: "Review" }).textContent).toContain("2 to 10 people");
  await press("Finish");
  await submitted(onSubmit).toEqual([
    {
      name: "Zoë",
      email: account.Email,
      password: account.Password,
      workspace: "Orchard",
      teamSize: "small",
      invitations: ["kim@example.com"],
      digest: false,
    },
  ]);
});

test("a draft reopens on its step, and discarding it starts again", async () => {
  const first = render(<OnboardingForm storageKey="resumed" />);
  await fill(account);
  await next("Workspace");
  await fill({ "Workspace name": "Orchard" });
  first.unmount();

  render(<OnboardingForm storageKey="resumed" />);
  await expectStep("Workspace");
  expect(field("Workspace name").value).toBe("Orchard");
  // The password was not kept, so the first step is not done.
  await screen.findByRole("button", { name: "Account" });
  expect(statuses()).toEqual(["idle", "idle current", "idle", "idle"]);

  await userEvent.click(screen.getByRole("button", { name: /Discard/ }));
  await expectStep("Account");
  expect(field("Name").value).toBe("");
});
