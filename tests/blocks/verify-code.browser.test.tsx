import { render, screen } from "@testing-library/react";
import { parseForm } from "formstead/server";
import { expect, test, vi } from "vitest";
import { userEvent } from "vitest/browser";
import { resendSchema, verifyCodeSchema as schema } from "../../registry/blocks/verify-code/schema";
import { VerifyCodeForm } from "../../registry/blocks/verify-code/verify-code-form";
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
} from "./harness";

const WRONG = "That code is not right";

test("sends the code at its last digit, and again after a wrong one", async () => {
  const onSubmit = vi.fn(({ code }) =>
    code === "012345" ? {} : { fieldErrors: { code: [WRONG] } },
  );
  render(<VerifyCodeForm onSubmit={onSubmit} />);
  await userEvent.type(field("Code"), "99999{Enter}");
  await expectError("Code", "Enter the 6 digits of your code");
  await userEvent.keyboard("9");
  await expectError("Code", WRONG);

  // As when a phone fills it in over the wrong one.
  await fill({ Code: "012 345" });
  await submitted(onSubmit).toEqual([{ code: "999999" }, { code: "012345" }]);
  await screen.findByRole("button", { name: "Verified" });
});

test("asks for a new code without judging the empty box", async () => {
  const onSubmit = vi.fn();
  const resend = vi
    .fn()
    .mockReturnValueOnce({})
    .mockReturnValue({ formErrors: ["Wait a minute"] });
  render(<VerifyCodeForm onSubmit={onSubmit} resend={{ onSubmit: resend }} />);
  await press("Send a new code");
  await userEvent.click(await screen.findByRole("button", { name: "Code sent. Send another" }));
  await screen.findByText("Wait a minute");
  expect(errorOf("Code")).toBe("");
  expect(onSubmit).not.toHaveBeenCalled();
});

test("posts both forms without scripts, and does not repeat the code", async () => {
  load(<VerifyCodeForm action="/verify" resend={{ action: "/resend" }} />);
  const resend = requestOf("Send a new code");
  expect(new URL(resend.url).pathname).toBe("/resend");
  expect((await parseForm(resend, { schema: resendSchema })).status).toBe("success");

  expect(field("Code").autocomplete).toBe("one-time-code");
  enter({ Code: "012345" });
  const submission = await parseForm(requestOf("Verify"), { schema });
  expect(submission.value).toEqual({ code: "012345" });
  const { html } = load(
    <VerifyCodeForm lastResult={submission.reply({ fieldErrors: { code: [WRONG] } })} />,
  );
  expect(errorOf("Code")).toBe(WRONG);
  expect(html).not.toContain("012345");
});
