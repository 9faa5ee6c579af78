import { render, screen } from "@testing-library/react";
import { parseForm } from "formstead/server";
import { expect, test, vi } from "vitest";
import { userEvent } from "vitest/browser";
import { signUpSchema as schema, USERNAME_TAKEN } from "../../registry/blocks/sign-up/schema";
import { SignUpForm } from "../../registry/blocks/sign-up/sign-up-form";
import {
  enter,
  errorOf,
  expectError,
  field,
  fill,
  load,
  press,
  requestOf,
  submitted,
  summary,
} from "./harness";

const password = "four words work well";
const MISMATCH = "Enter the same password in both boxes";
const account = {
  username: "night_owl",
  email: "jo@example.com",
  password,
  confirmPassword: password,
  terms: true,
};

test("holds back a mismatch, a taken name and unaccepted terms", async () => {
  const onSubmit = vi.fn();
  const isUsernameTaken = vi.fn(async (name) => name === "admin");
  render(<SignUpForm onSubmit={onSubmit} isUsernameTaken={isUsernameTaken} termsHref="/terms" />);
  await fill({ Username: " Admin ", Password: `${password}!`, "Confirm password": password });
  await expectError("Username", USERNAME_TAKEN);
  await press("Create account");
  await expect
    .poll(summary)
    .toEqual([
      USERNAME_TAKEN,
      "Enter your email address, like name@example.com",
      MISMATCH,
      "Accept the terms to create an account",
    ]);

  await fill({ Password: password });
  await expectError("Confirm password", "");
  await fill({ Username: "Night_Owl", Email: account.email });
  await userEvent.click(screen.getByRole("checkbox", { name: /I accept the terms of service/ }));
  await press("Create account");
  await submitted(onSubmit).toEqual([account]);
  expect(isUsernameTaken.mock.calls.map(([name]) => name)).toEqual(["admin", "night_owl"]);
});

test("is judged by the server without scripts, and no reply holds a password", async () => {
  load(<SignUpForm action="/sign-up" />);
  enter({
    Username: "Night_Owl",
    Email: account.email,
    Password: password,
    "Confirm password": `${password}?`,
  });
  field(/I accept/).checked = true;
  const lastResult = (await parseForm(requestOf("Create account"), { schema })).reply();
  expect(JSON.stringify(lastResult)).not.toContain(password);

  load(<SignUpForm action="/sign-up" lastResult={lastResult} />);
  expect(errorOf("Confirm password")).toBe(MISMATCH);
  enter({ Password: password, "Confirm password": password });
  expect((await parseForm(requestOf("Create account"), { schema })).value).toEqual(account);
});
