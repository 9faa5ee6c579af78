"use client";

import { useEffect, useState, useSyncExternalStore } from "react";
import { readFilter, type FilterReading } from "./read-filter";

interface UrlFilter extends Partial<FilterReading> {
  /** Puts a submitted form into the URL, as a new history entry, and loads no page. */
  push: (formData: FormData) => void;
}

const PUSHED = "filter-pushed";

function subscribe(onChange: () => void): () => void {
  const listening = new AbortController();
  for (const type of ["popstate", PUSHED])
    addEventListener(type, onChange, { signal: listening.signal });
  return () => listening.abort();
}

function push(formData: FormData): void {
  const query = new URLSearchParams();
  for (const [name, value] of formData) query.append(name, `${value}`);
  history.pushState(null, "", `?${query}`);
  // The browser announces Back and Forward, but not this.
  dispatchEvent(new Event(PUSHED));
}

/** The filter in the address bar, for an app that has neither a server nor a router to read it. */
export function useUrlFilter(): UrlFilter {
  const search = useSyncExternalStore(
    subscribe,
    () => location.search,
    () => "",
  );
  const [reading, setReading] = useState<FilterReading>();

  useEffect(() => {
    let isLatest = true;
    void readFilter(new URLSearchParams(search)).then((next) => isLatest && setReading(next));
    return () => {
      isLatest = false;
    };
  }, [search]);

  return { ...reading, push };
}
