import { render as mount } from "@testing-library/react";
import type { ReactElement } from "react";
import { describe, expect, it, vi } from "vitest";

/** What the suite hands to a part. Any element's props accept these. */
export interface ConformanceProps {
  ref?: (element: Element | null) => void;
  className?: string;
  style?: { order: number };
  title?: string;
  onPointerDown?: () => void;
  "data-testid": string;
}

interface Part {
  /** The `data-slot` of the element that takes the props. */
  slot: string;
  /** Renders the part with these props, inside whatever parents it needs. */
  render: (props: ConformanceProps) => ReactElement;
}

// One class from each group that our parts set; `cn` must let these replace the part's own.
const OVERRIDES = { "gap-": "gap-96", "m-": "m-96", "px-": "px-96", "rounded-": "rounded-4xl" };

/** The behaviour that every part shares. Call it in a `*.browser.test.tsx` file. */
export function conformance(name: string, { slot, render }: Part): void {
  function show(props: Omit<ConformanceProps, "data-testid"> = {}): HTMLElement {
    return mount(render({ ...props, "data-testid": "part" })).getByTestId("part");
  }

  describe(`${name} conforms`, () => {
    it("names its slot", () => {
      expect(show().dataset.slot).toBe(slot);
    });

    it("gives its element to a ref, and takes it back on unmount", () => {
      const ref = vi.fn();
      const view = mount(render({ ref, "data-testid": "part" }));
      expect(ref).toHaveBeenLastCalledWith(view.getByTestId("part"));
      view.unmount();
      expect(ref.mock.lastCall?.[0]).toBeNull();
    });

    it("passes on attributes, styles and handlers", () => {
      const onPointerDown = vi.fn();
      const element = show({ title: "Hint", style: { order: 7 }, onPointerDown });
      element.dispatchEvent(new PointerEvent("pointerdown", { bubbles: true }));
      expect(element.getAttribute("title")).toBe("Hint");
      expect(element.style.order).toBe("7");
      expect(onPointerDown).toHaveBeenCalledOnce();
    });

    it("keeps its own classes and puts the caller's last", () => {
      const plain = mount(render({ "data-testid": "part" }));
      const own = [...plain.getByTestId("part").classList];
      plain.unmount();
      expect([...show({ className: "mine" }).classList]).toEqual([...own, "mine"]);
    });

    it("drops its own class where the caller's conflicts", () => {
      const classes = [...show({ className: Object.values(OVERRIDES).join(" ") }).classList];
      for (const [prefix, override] of Object.entries(OVERRIDES)) {
        expect(classes.filter((name) => name.startsWith(prefix))).toEqual([override]);
      }
    });
  });
}
