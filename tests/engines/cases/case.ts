import type { Engine } from "../drivers/driver";
import type { Scripts, Tab } from "../tab";

/** "cached" has scripts on, in a browser that keeps pages in its back-forward cache. */
export type Mode = Scripts | "cached";

export interface Case {
  title: string;
  modes: Mode[];
  /** Only for what the other engines do not do at all. */
  engines?: Engine[];
  run(tab: Tab): Promise<void>;
}
