import { render, screen } from "@testing-library/react";
import { parseForm } from "formstead/server";
import { expect, test, vi } from "vitest";
import { userEvent } from "vitest/browser";
import { useFormAction } from "formstead";
import { signInSchema as schema } from "../../registry/blocks/sign-in/schema";
import { SignInForm } from "../../registry/blocks/sign-in/sign-in-form";
import { enter, expectError, field, fill, load, press, requestOf, submitted } from "./harness";

const WRONG = "The email or password is not right";

test("asks for both fields, then submits them", async () => {
  const onSubmit = vi.fn();
  render(<SignInForm onSubmit={onSubmit} />);
  await press("Sign in");
  await expectError("Email", "Enter your email address, like name@example.com");
  await expectError("Password", "Enter your password");
  await expect.element(field("Email")).toHaveFocus();

  await fill({ Email: "jo@example.com", Password: " short " });
  await userEvent.keyboard("{Enter}");
  await submitted(onSubmit).toEqual([
    { email: "jo@example.com", password: " short ", remember: false },
  ]);
});

test("shows an action's refusal, keeps the input, and posts a hidden token", async () => {
  const tokens = [];
  function Page() {
    const [lastResult, action] = useFormAction(async (_, formData) => {
      tokens.push(formData.get("csrf"));
      return (await parseForm(formData, { schema })).reply({ formErrors: [WRONG] });
    });
    return (
      <SignInForm action={action} lastResult={lastResult}>
        <input type="hidden" name="csrf" value="abc" />
      </SignInForm>
    );
  }
  render(<Page />);
  await fill({ Email: "jo@example.com", Password: "guess" });
  await press("Sign in");
  await expect.element(screen.getByRole("alert")).toHaveTextContent(WRONG);
  expect(field("Password").value).toBe("guess");
  expect(tokens).toEqual(["abc"]);
});

test("posts without scripts, and the reply's page has no password", async () => {
  load(<SignInForm action="/sign-in" />);
  expect([field("Email").autocomplete, field("Password").autocomplete]).toEqual([
    "username",
    "current-password",
  ]);
  enter({ Email: "jo@example.com", Password: "open sesame" });
  field("Keep me signed in").checked = true;
  const request = requestOf("Sign in");
  expect(request.method).toBe("POST");
  const submission = await parseForm(request, { schema });
  expect(submission.value).toEqual({
    email: "jo@example.com",
    password: "open sesame",
    remember: true,
  });

  const { html } = load(<SignInForm lastResult={submission.reply({ formErrors: [WRONG] })} />);
  expect(screen.getByRole("alert")).toHaveTextContent(WRONG);
  expect(field("Email").value).toBe("jo@example.com");
  expect(field("Keep me signed in").checked).toBe(true);
  expect(html).not.toContain("open sesame");
});
