import { expect, it } from "vitest";
import { FormLayoutProvider } from "formstead/core";
import { expectNoAxeViolations } from "../../support/axe";
import { formElement, item, mountField } from "./field-form";
import type { Subject } from "./index";

const boxOf = (selector) => item().querySelector(selector)!.getBoundingClientRect();
const label = () => boxOf("[data-slot=form-label]");
const hint = () => boxOf("[data-slot=form-description]");

/** How a field follows `labelPosition` and `size`. */
export function inALayout({ field, setup, control, first }: Subject) {
  const mount = (layout, own = {}) =>
    mountField(<FormLayoutProvider {...layout}>{field(own)}</FormLayoutProvider>, {
      ...setup,
      start: first,
    });

  it("sets a side label in the shared column, and stacks when narrow", () => {
    mount({ labelPosition: "side" });
    formElement().style.width = "600px";
    const { left } = item().getBoundingClientRect();
    expect([label().left - left, hint().left - left]).toEqual([0, 168]);

    formElement().style.width = "300px";
    expect(hint().left).toBe(label().left);
    expect(hint().top).toBeGreaterThanOrEqual(label().bottom);
    expect(item().scrollWidth).toBeLessThanOrEqual(300);
  });

  it("is still named when its own prop hides the label", async () => {
    mount({ labelPosition: "side" }, { labelPosition: "hidden" });
    expect(label().width).toBeLessThanOrEqual(1);
    expect(control()).toHaveAccessibleName("Answer");
    await expectNoAxeViolations(item());
  });

  it("takes its size from around it, or from its own prop", () => {
    const textSize = () =>
      getComputedStyle(item().querySelector("[data-slot=form-label]")!).fontSize;
    const form = mount({ size: "lg" });
    expect(textSize()).toBe("16px");
    form.update(<FormLayoutProvider size="lg">{field({ size: "sm" })}</FormLayoutProvider>);
    expect(textSize()).toBe("13px");
    expect(item().querySelector("[size]")).toBeNull();
  });
}
