"use client";

import { useCallback, useEffect, useState } from "react";
import { readFilter, type FilterReading } from "./read-filter";

interface UrlFilter extends Partial<FilterReading> {
  /** Puts a submitted form into the URL, as a new history entry, and loads no page. */
  push: (formData: FormData) => void;
}

/** The filter in the address bar, for an app that has neither a server nor a router to read it. */
export function useUrlFilter(): UrlFilter {
  const [reading, setReading] = useState<FilterReading>();

  const read = useCallback(async () => {
    const { search } = location;
    const next = await readFilter(new URLSearchParams(search));
    if (search === location.search) setReading(next);
  }, []);

  useEffect(() => {
    void read();
    addEventListener("popstate", read);
    return () => removeEventListener("popstate", read);
  }, [read]);

  function push(formData: FormData): void {
    const query = new URLSearchParams();
    for (const [name, value] of formData) query.append(name, `${value}`);
    history.pushState(null, "", `?${query}`);
    void read();
  }

  return { ...reading, push };
}
