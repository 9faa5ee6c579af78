import { screen } from "@testing-library/react";
import type { ReactElement } from "react";
import { renderToString } from "react-dom/server";
import { onTestFinished } from "vitest";
import { userEvent } from "vitest/browser";
import type { ZodType } from "zod";
import type { SubmissionResult } from "formstead";
import { parseForm } from "formstead/server";

/** A page that runs no script: each submit goes to parseForm, and its reply is served as HTML. */
export function withoutScripts(
  schema: ZodType,
  page: (lastResult?: SubmissionResult) => ReactElement,
) {
  const container = document.body.appendChild(document.createElement("div"));
  onTestFinished(() => container.remove());
  container.innerHTML = renderToString(page());
  let answered: Promise<Awaited<ReturnType<typeof parseForm>>> | undefined;

  container.addEventListener("submit", (event) => {
    event.preventDefault();
    const data = new FormData(event.target as HTMLFormElement, event.submitter);
    answered = parseForm(data, { schema }).then((submission) => {
      container.innerHTML = renderToString(page(JSON.parse(JSON.stringify(submission.reply()))));
      return submission;
    });
  });

  async function post(action: () => unknown) {
    answered = undefined;
    await action();
    return answered ?? Promise.reject(new Error("The browser posted nothing."));
  }

  return {
    post,
    press: (name: string) => post(() => screen.getByRole("button", { name }).click()),
    enter: (box: HTMLElement) => post(() => (box.focus(), userEvent.keyboard("{Enter}"))),
  };
}

/** Fills a control of a page that has no scripts to hear of it. */
export function fill(control: Element, value: string) {
  (control as HTMLInputElement).value = value;
}
