const MARK = "data-looks-focused";

/** The mark as props, for a part that is no control. */
export const looksFocused: object = { [MARK]: "" };

function widen(rules: CSSRuleList): void {
  for (const rule of rules) {
    if (rule instanceof CSSStyleRule && !rule.selectorText.includes(MARK)) {
      // Not after a backslash, where it is part of a Tailwind class name.
      const selector = rule.selectorText.replace(
        /(?<!\\):focus-visible/g,
        `:is(:focus-visible, [${MARK}])`,
      );
      if (selector !== rule.selectorText) rule.selectorText = selector;
    }
    if ("cssRules" in rule) widen(rule.cssRules as CSSRuleList);
  }
}

/** Only one element can have focus. This makes the focus styles apply to any that has the mark. */
export function shareFocusStyles(): void {
  for (const sheet of document.styleSheets) {
    if (!sheet.href || sheet.href.startsWith(location.origin)) widen(sheet.cssRules);
  }
}

/** Marks the first control in a box. */
export function lookFocused(box: HTMLElement): void {
  const control =
    box.querySelector("input:checked") ??
    box.querySelector("input:not([type=hidden]), select, textarea") ??
    box.querySelector("button, [tabindex]");
  control?.setAttribute(MARK, "");
  // A code's boxes are drawn by script.
  box.querySelector("[data-slot=otp-slot]:last-child")?.setAttribute("data-active", "");
}
