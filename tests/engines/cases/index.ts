import { autofillCases } from "./autofill";
import { errorCases } from "./errors";
import { fieldCases } from "./fields";
import { historyCases } from "./history";
import { layoutCases } from "./layout";
import { listCases } from "./lists";

export const cases = [
  ...fieldCases,
  ...errorCases,
  ...listCases,
  ...historyCases,
  ...autofillCases,
  ...layoutCases,
];
