import type { Rules } from "../../../schema/rules";

/** Where the arrow keys may go. */
export interface Range extends Pick<Rules, "min" | "max" | "minExclusive" | "maxExclusive"> {
  step: number;
  /** Values are multiples of `step` away from this. Without it, any fraction is kept. */
  base?: number;
}

/** The field's own limits win over the schema's rules. */
export function rangeOf(
  own: Pick<Partial<Range>, "min" | "max" | "step">,
  rules: Rules,
  isPercent: boolean,
): Range {
  const multiple = Math.abs(rules.multipleOf ?? 0) || (rules.integer ? 1 : undefined);
  return {
    min: own.min ?? rules.min,
    max: own.max ?? rules.max,
    minExclusive: own.min === undefined && rules.minExclusive,
    maxExclusive: own.max === undefined && rules.maxExclusive,
    step: own.step || multiple || (isPercent ? 0.01 : 1),
    base: own.step ? (own.min ?? 0) : multiple && 0,
  };
}

function decimalsOf(number: number): number {
  const [digits = "", exponent = "0"] = number.toExponential().split("e");
  return Math.max(0, (digits.split(".")[1]?.length ?? 0) - +exponent);
}

/** The value `count` steps from `value`, within the range. A blank starts at the point nearest 0. */
export function stepFrom(
  value: number | undefined,
  count: number,
  range: Range,
): number | undefined {
  const { min = -Infinity, max = Infinity, step, base } = range;
  const from = value ?? 0;
  // 0.1 + 0.2 has no more decimals than its terms.
  const decimals = Math.min(100, Math.max(decimalsOf(step), decimalsOf(base ?? from)));
  const at = (steps: number): number => +((base ?? from) + steps * step).toFixed(decimals) + 0;
  /** The nearest step at or beyond `target`, going up (1) or down (-1). */
  function stepsTo(target: number, way: number, isExclusive?: boolean): number {
    const nearest = Math.round((target - (base ?? from)) / step);
    const beyond = (at(nearest) - target) * way;
    return beyond > 0 || (beyond === 0 && !isExclusive) ? nearest : nearest + way;
  }
  const edge = (limit: number, way: number, isExclusive?: boolean): number =>
    Number.isFinite(limit) && (isExclusive || base !== undefined)
      ? at(stepsTo(limit, way, isExclusive))
      : limit;

  const way = Math.sign(count);
  const [least, most] = [edge(min, 1, range.minExclusive), edge(max, -1, range.maxExclusive)];
  const next = Math.min(Math.max(at(stepsTo(from, way, true) + count - way), least), most);
  const isBackwards = value !== undefined && (next - value) * way < 0;
  return least > most || isBackwards ? value : next;
}
