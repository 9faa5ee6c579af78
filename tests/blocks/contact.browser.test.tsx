import { render, screen } from "@testing-library/react";
import { parseForm } from "formstead/server";
import { expect, test, vi } from "vitest";
import { HONEYPOT_NAME } from "formstead/server";
import { ContactForm } from "../../registry/blocks/contact/contact-form";
import { contactSchema as schema } from "../../registry/blocks/contact/schema";
import {
  enter,
  expectError,
  field,
  fill,
  load,
  press,
  requestOf,
  submitted,
  summary,
} from "./harness";

const typed = { Name: "Zoë 李", Email: "zoe@example.com", Topic: "billing", Message: "Two\nlines" };
const contact = {
  name: "Zoë 李",
  email: "zoe@example.com",
  topic: "billing",
  message: "Two\nlines",
};

test("names what is missing, keeps a long message, and confirms once sent", async () => {
  const onSubmit = vi.fn();
  render(<ContactForm onSubmit={onSubmit} />);
  await fill({ Name: "  " });
  await press("Send message");
  await expect
    .poll(summary)
    .toEqual([
      "Enter your name",
      "Enter your email address, like name@example.com",
      "Choose a topic",
      "Write your message",
    ]);
  await fill({ Message: "a".repeat(2001) });
  await expectError("Message", "Shorten your message to 2,000 characters");
  expect(field("Message").value).toHaveLength(2001);

  await fill(typed);
  await press("Send message");
  await submitted(onSubmit).toEqual([contact]);
  await expect.element(await screen.findByRole("group", { name: "Message sent" })).toHaveFocus();
  expect(screen.queryByRole("textbox")).toBeNull();

  await press("Write another message");
  await expect.element(field("Name")).toHaveFocus();
  expect([field("Topic").value, field("Message").value]).toEqual(["", ""]);
  await fill(typed);
  await press("Send message");
  await screen.findByRole("heading", { name: "Message sent" });
});

test("posts without scripts, and is refused once the trap is filled in", async () => {
  const { container } = load(<ContactForm action="/contact" />);
  const post = () => parseForm(requestOf("Send message"), { schema, honeypot: true });
  enter(typed);
  const accepted = await post();
  expect(accepted.value).toEqual(contact);

  container.querySelector<HTMLInputElement>(`[name="${HONEYPOT_NAME}"]`)!.value = "cheap watches";
  const submission = await post();
  expect(submission.reason).toBe("spam");
  load(<ContactForm lastResult={submission.reply()} />);
  expect(summary()).toEqual(["The form could not be sent. Try again."]);
  expect(field("Message").value).toBe(typed.Message);

  load(<ContactForm lastResult={accepted.reply()} />);
  expect(screen.getByRole("heading", { name: "Message sent" })).toBeVisible();
});
