import { screen } from "@testing-library/react";
import { describe, expect, it } from "vitest";
import { userEvent } from "vitest/browser";
import * as z from "zod";
import { RangeSliderField } from "formstead";
import { item, mountField, serveField, tabIn } from "./suite/field-form";

const amount = z.number().min(0).max(100).multipleOf(10);
const schema = z.tuple([amount, amount]);
const field = (props = {}) => <RangeSliderField name="answer" label="Answer" {...props} />;
const thumb = (name) => screen.getByRole("slider", { name });
const track = () => item().querySelector("[data-slot=range-track]")!;
const at = (share) => ({ x: track().clientWidth * share, y: 12 });

it.each([schema, z.array(amount).length(2)])("takes its scale from the schema (%#)", (schema) => {
  mountField(field({ formatValue: (n) => `€${n}` }), { schema, start: [20, 60] });
  expect(thumb("Minimum")).toMatchObject({ min: "0", max: "100", step: "10" });
  expect(thumb("Maximum")).toHaveAttribute("aria-valuetext", "€60");
  expect(screen.getByText("€20 – €60")).toBeVisible();
});

it("stops each thumb at the other", async () => {
  const form = mountField(field({ thumbLabels: ["From", "To"] }), { schema, start: [20, 60] });
  await tabIn();
  await userEvent.keyboard("{End}");
  expect(thumb("From")).toHaveValue("60");
  await userEvent.keyboard("{ArrowLeft}{Tab}{Home}");
  expect(await form.save()).toEqual([50, 50]);
});

it.each([
  ["ltr", [20, 90], "Maximum"],
  ["rtl", [10, 60], "Minimum"],
])("moves the nearer thumb to a click on the track (%s)", async (dir, range, name) => {
  const form = mountField(field({ dir }), { schema, start: [20, 60] });
  await userEvent.click(track(), { position: at(0.88) });
  expect(form.value()).toEqual(range);
  expect(thumb(name)).toHaveFocus();
});

it.each([
  { start: [0, 0], from: 0.03 },
  { start: [100, 100], from: 0.97 },
])("lets thumbs that meet at an end be dragged apart ($start)", async ({ start, from }) => {
  const form = mountField(field({ style: { width: 400 } }), { schema, start });
  await userEvent.dragAndDrop(track(), track(), {
    sourcePosition: at(from),
    targetPosition: at(0.5),
  });
  expect(form.value()).toEqual([start[0], 50].sort((a, b) => a! - b!));
});

describe("when the thumbs crossed before scripts loaded", () => {
  async function cross() {
    const page = serveField(field(), { schema, start: [20, 60] });
    await tabIn();
    await userEvent.keyboard("{End}");
    return page;
  }

  it("posts them in order", async () => {
    expect(await (await cross()).posted()).toEqual([60, 100]);
  });

  it("puts them in order once scripts run", async () => {
    const page = await cross();
    await page.hydrate();
    expect(await page.save()).toEqual([60, 100]);
  });
});
