"use client";

import { useEffect, useMemo, useState } from "react";
import { useStableCallback } from "../support/use-stable-callback";
import { search, type Choice } from "./search-options";

const PAUSE_MS = 200;

export type LoadChoices = (query: string, signal: AbortSignal) => Promise<readonly Choice[]>;

export interface Found {
  choices: readonly Choice[];
  status: "ready" | "loading" | "failed";
  retry: () => void;
}

interface Answer {
  query: string;
  /** Missing if the request failed. */
  choices?: readonly Choice[];
}

/** The choices for a query: those of `given` that match, or what `load` gives while it is open. */
export function useChoices(
  given: readonly Choice[] | undefined,
  load: LoadChoices | undefined,
  query: string,
  isOpen: boolean,
): Found {
  const [answer, setAnswer] = useState<Answer>();
  // Asked again at each opening, since the loader may depend on other fields.
  if (!isOpen && answer) setAnswer(undefined);
  const isRemote = !!load && (!!query || !given);
  const isAnswered = isRemote && answer?.query === query;
  const isLoading = isOpen && isRemote && !isAnswered;

  const ask = useStableCallback(async (signal: AbortSignal) => load!(query, signal));
  useEffect(() => {
    if (!isLoading) return;
    const request = new AbortController();
    let isSettled = false;
    function settle(choices?: readonly Choice[]): void {
      isSettled = true;
      if (!request.signal.aborted) setAnswer({ query, choices });
    }
    const timer = setTimeout(
      () => ask(request.signal).then(settle, () => settle()),
      query ? PAUSE_MS : 0,
    );
    return () => {
      clearTimeout(timer);
      if (!isSettled) request.abort();
    };
  }, [isLoading, query, ask]);

  const choices = useMemo(() => {
    if (isAnswered) return answer.choices ?? [];
    // Until the answer comes, only what fits the new text stays, so Enter cannot pick a stale one.
    return search((isRemote && answer?.choices) || given || [], query);
  }, [isAnswered, isRemote, answer, given, query]);

  return {
    choices,
    status: isLoading ? "loading" : isAnswered && !answer.choices ? "failed" : "ready",
    retry: () => setAnswer(undefined),
  };
}
