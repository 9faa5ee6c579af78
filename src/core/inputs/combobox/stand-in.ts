import { writeListText } from "../../../wire/list-text";
import { listEntryName } from "../../../wire/names";
import type { NativeProps } from "../field-props";
import type { InputElementProps, InputField } from "../support/types";
import type { StandIn } from "../support/use-stand-in";
import type { Choice } from "./search-options";

/** For an `<option>`. */
interface OptionProps {
  value: string;
  children?: string;
  disabled?: boolean;
}

/** The native control that a combobox is until scripts run. */
export type ComboboxStandIn =
  | {
      inputProps: InputElementProps;
      selectProps?: undefined;
      /** For a `<datalist>` around the options, if the input has any to suggest. */
      datalistProps?: { id: string };
      options: OptionProps[];
    }
  | {
      selectProps: NativeProps<"select">;
      options: OptionProps[];
    };

export interface StandInSource extends StandIn {
  field: InputField;
  /** The caller's props for the input. */
  own: InputElementProps;
  chosen: readonly Choice[];
  choices?: readonly Choice[];
  hasSelect: boolean;
  datalistId: string;
  multiple: boolean;
}

const TEXT_ONLY_PROPS = ["placeholder", "readOnly", "minLength", "maxLength", "pattern"] as const;

function textBoxOf(source: StandInSource): ComboboxStandIn {
  const { field, own, chosen, choices = [], multiple, isPlain } = source;
  const ref = source.standInRef as StandIn["inputRef"];
  if (!isPlain) return { inputProps: { ref, hidden: true }, options: [] };
  const texts = chosen.map((choice) => choice.value);
  const suggested = multiple ? [] : choices.filter((choice) => !choice.disabled);
  const datalistProps = suggested.length ? { id: source.datalistId } : undefined;
  return {
    datalistProps,
    options: suggested.map(({ value, label }) => ({ value, children: label })),
    inputProps: {
      list: datalistProps?.id,
      ...own,
      ref,
      name: multiple ? listEntryName(field.name) : field.name,
      disabled: field.disabled,
      defaultValue: multiple ? writeListText(texts) : texts[0],
    },
  };
}

function selectOf(source: StandInSource): ComboboxStandIn {
  const { field, own, chosen, choices = [], multiple, isPlain } = source;
  const ref = source.standInRef as NativeProps<"select">["ref"];
  const held = new Set(chosen.map((choice) => choice.value));
  const offered = new Set(choices.map((choice) => choice.value));
  const unlisted = chosen.filter((choice) => !offered.has(choice.value));
  const hasBlank = !multiple && !(own.readOnly && held.size);
  const options = [
    ...(hasBlank ? [{ value: "", children: own.placeholder }] : []),
    ...(isPlain && !own.readOnly ? [...unlisted, ...choices] : chosen).map((choice) => ({
      value: choice.value,
      children: choice.label,
      // A browser does not post a disabled option, even one that is chosen.
      disabled: choice.disabled && !held.has(choice.value),
    })),
  ];
  if (!isPlain) {
    // Firefox would restore an option that the server's HTML lacks as a blank.
    const autoComplete = unlisted.length ? "off" : undefined;
    return { options, selectProps: { ref, multiple, hidden: true, autoComplete } };
  }

  const shared = { ...own };
  for (const key of TEXT_ONLY_PROPS) delete shared[key];
  const selectProps = {
    ...(shared as NativeProps<"select">),
    ref,
    // Only scripts can make a select read-only, so hidden inputs post the value instead.
    name: own.readOnly ? undefined : field.name,
    "aria-readonly": own.readOnly || undefined,
    disabled: field.disabled,
    multiple,
    defaultValue: multiple ? [...held] : (chosen[0]?.value ?? ""),
  };
  return { options, selectProps };
}

export function standInOf(source: StandInSource): ComboboxStandIn | undefined {
  if (!source.isServed) return undefined;
  return source.hasSelect ? selectOf(source) : textBoxOf(source);
}
