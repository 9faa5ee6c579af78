import { render, screen } from "@testing-library/react";
import { afterEach, describe, expect, it, onTestFinished, vi } from "vitest";
import { cdp, userEvent } from "vitest/browser";
import { Button, Checkbox, Input, Switch, Textarea } from "formstead";

const html = document.documentElement;
const styleOf = (role) => getComputedStyle(screen.getByRole(role));
const forceColours = (value) =>
  cdp().send("Emulation.setEmulatedMedia", { features: [{ name: "forced-colors", value }] });

function luminance(colour) {
  const canvas = new OffscreenCanvas(1, 1).getContext("2d")!;
  canvas.fillStyle = colour;
  canvas.fillRect(0, 0, 1, 1);
  const [r, g, b] = [...canvas.getImageData(0, 0, 1, 1).data]
    .map((byte) => byte / 255)
    .map((part) => (part <= 0.04045 ? part / 12.92 : ((part + 0.055) / 1.055) ** 2.4));
  return 0.2126 * r + 0.7152 * g + 0.0722 * b;
}

function contrast(...tokens) {
  const [darker, lighter] = tokens
    .map((token) => luminance(getComputedStyle(html).getPropertyValue(`--formstead-${token}`)))
    .sort((a, b) => a - b);
  return (lighter + 0.05) / (darker + 0.05);
}

afterEach(async () => {
  html.className = "";
  await forceColours("none");
});

// axe measures neither borders nor outlines, nor placeholders and hover colours.
describe.each(["light", "dark"])("the %s theme meets WCAG AA", (theme) => {
  it.each(["background", "card", "popover", "muted", "accent"])("on %s", (surface) => {
    html.className = theme;
    for (const text of ["foreground", "muted-foreground", "destructive", "primary"]) {
      expect(contrast(text, surface), text).toBeGreaterThanOrEqual(4.5);
    }
    expect(contrast("ring", surface)).toBeGreaterThanOrEqual(3);
  });

  it.each(["background", "card", "popover"])("for a control's edge on %s", (surface) => {
    html.className = theme;
    expect(contrast("input", surface)).toBeGreaterThanOrEqual(3);
  });
});

describe.each([
  ["Input", Input, "textbox"],
  ["Textarea", Textarea, "textbox"],
  ["Checkbox", Checkbox, "checkbox"],
])("%s", (_, Control, role) => {
  it("takes the app's colours, and the destructive one only while invalid", () => {
    const theme = { "--input": "rgb(0, 0, 9)", "--destructive": "rgb(9, 0, 0)" };
    const { rerender } = render(<Control style={theme} aria-invalid={false} />);
    expect(styleOf(role).borderColor).toBe("rgb(0, 0, 9)");
    rerender(<Control style={theme} aria-invalid />);
    expect(styleOf(role).borderColor).toBe("rgb(9, 0, 0)");
  });

  it("is dark under the class dark, native pickers included", () => {
    render(<Control />);
    expect(luminance(styleOf(role).backgroundColor)).toBeGreaterThan(0.9);
    html.className = "dark";
    expect(luminance(styleOf(role).backgroundColor)).toBeLessThan(0.1);
    expect(styleOf(role).colorScheme).toBe("dark");
  });
});

it("keeps edges, ticks and focus visible in forced colours", async () => {
  await forceColours("active");
  render(
    <>
      <Input />
      <Checkbox />
      <Button variant="ghost">Go</Button>
    </>,
  );
  for (const role of ["textbox", "checkbox", "button"]) {
    await userEvent.tab();
    expect(styleOf(role), role).toMatchObject({ outlineStyle: "solid", outlineWidth: "2px" });
  }
  expect(styleOf("checkbox").appearance).toBe("auto");
  expect(styleOf("button").borderWidth).toBe("1px");
});

it("does not make an invalid switch that is off look on", () => {
  render(<Switch aria-invalid />);
  expect(luminance(styleOf("switch").backgroundColor)).toBeGreaterThan(0.9);
  expect(luminance(styleOf("switch").borderColor)).toBeLessThan(0.2);
});

it("grows and shrinks a textarea by script where `field-sizing` is missing", async () => {
  const supports = vi.spyOn(CSS, "supports").mockReturnValue(false);
  onTestFinished(() => supports.mockRestore());
  render(<Textarea style={{ fieldSizing: "fixed" }} defaultValue={"line\n".repeat(10)} />);
  const textarea = screen.getByRole("textbox");
  expect(textarea.offsetHeight).toBeGreaterThan(200);
  expect(textarea.scrollHeight).toBe(textarea.clientHeight);
  await userEvent.fill(textarea, "line");
  expect(textarea.offsetHeight).toBe(80);
});

it("grows a textarea with its text, unless it has rows", async () => {
  render(
    <>
      <Textarea aria-label="Growing" />
      <Textarea aria-label="Fixed" rows={2} />
    </>,
  );
  async function growthOf(name) {
    const textarea = screen.getByRole("textbox", { name });
    const before = textarea.offsetHeight;
    await userEvent.fill(textarea, "line\n".repeat(10));
    return textarea.offsetHeight - before;
  }
  expect(await growthOf("Growing")).toBeGreaterThan(100);
  expect(await growthOf("Fixed")).toBe(0);
});
