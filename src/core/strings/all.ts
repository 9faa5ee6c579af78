import { autoFormStrings, type AutoFormStrings } from "./auto";
import { fieldStrings, type FieldStrings } from "./field";
import {
  checkStrings,
  formStrings,
  honeypotStrings,
  summaryStrings,
  type FormPartStrings,
} from "./form";
import { listStrings, type ListStrings } from "./list";
import { richFieldStrings, type RichFieldStrings } from "./rich-field";
import { savingStrings, type SavingStrings } from "./saving";
import { stepStrings, type StepStrings } from "./steps";
import { storedSecretStrings, type StoredSecretStrings } from "./stored-secret";

/** Every string that a part shows or announces. Validation messages have their own table. */
export type Strings = FormPartStrings &
  ListStrings &
  FieldStrings &
  RichFieldStrings &
  AutoFormStrings &
  StoredSecretStrings &
  SavingStrings &
  StepStrings;

/** The English strings, to start a translation from. Each part imports only its own table. */
export const defaultStrings: Strings = {
  ...formStrings,
  ...summaryStrings,
  ...honeypotStrings,
  ...checkStrings,
  ...listStrings,
  ...fieldStrings,
  ...richFieldStrings,
  ...autoFormStrings,
  ...storedSecretStrings,
  ...savingStrings,
  ...stepStrings,
};
