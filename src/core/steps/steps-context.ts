"use client";

import { createContext, useContext, type Context } from "react";
import { provided } from "../chain/context";
import type { Engine } from "../form/engine";
import type { StepsModel } from "./steps-model";
import type { StepsState } from "./steps-state";
import type { WrittenStep } from "./written-steps";

/** What FormSteps tells its parts. */
export interface StepsContextValue {
  engine: Engine;
  model: StepsModel;
  id: string;
  state: StepsState;
  steps: readonly WrittenStep[];
  current: string | undefined;
  /** True on the server, and until scripts have taken its HTML over. */
  isServed: boolean;
}

export const StepsContext: Context<StepsContextValue | undefined> = createContext<
  StepsContextValue | undefined
>(undefined);

/** The step that a part is in. */
export interface StepPlace {
  name: string;
  headingLevel: number;
}

export const StepPlaceContext: Context<StepPlace | undefined> = createContext<
  StepPlace | undefined
>(undefined);

export function useStepsContext(part: string): StepsContextValue {
  return provided(useContext(StepsContext), part, "FormSteps");
}
