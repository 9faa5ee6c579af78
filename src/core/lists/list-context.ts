"use client";

import { createContext, useContext, type Context } from "react";
import type { ListStrings } from "../strings/list";
import type { Engine } from "../form/engine";
import type { ListModel, ListSettings } from "./list-model";
import type { ListHandle } from "./types";

/** What a list tells its rows and buttons. */
export interface ListContextValue extends ListSettings {
  engine: Engine;
  model: ListModel;
  handle: ListHandle;
  id: string;
  hasScripts: boolean;
  strings: Required<ListStrings>;
  rowLabel: string;
  /** What tells this list from others whose rows have the same label. */
  place?: string;
  /** A row's title, with that place. */
  titleOf: (index: number) => string;
}

export const ListContext: Context<ListContextValue | undefined> = createContext<
  ListContextValue | undefined
>(undefined);

export function useListContext(part: string): ListContextValue {
  const list = useContext(ListContext);
  if (!list) throw new Error(`${part} is outside <FormFieldArray>. Wrap it in one.`);
  return list;
}
