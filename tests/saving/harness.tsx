import { cleanup, screen } from "@testing-library/react";
import { afterEach } from "vitest";
import { userEvent } from "vitest/browser";
import { box } from "../form/harness";

export const KEY = "formstead:draft:k";

/** Call it in each file that stores drafts. The form unmounts first, since that writes too. */
export function clearStorageAfterEach() {
  afterEach(() => {
    cleanup();
    localStorage.clear();
    sessionStorage.clear();
  });
}

export const stored = () => localStorage.getItem(KEY);
export const drafts = () => JSON.parse(stored() ?? '{"drafts":[]}').drafts;
export const fill = (name: string, text: string) => userEvent.fill(box(name), text);
export const notice = () => document.querySelector("[data-slot=form-draft-message]")!.textContent;
export const press = (name: string) => userEvent.click(screen.getByRole("button", { name }));
