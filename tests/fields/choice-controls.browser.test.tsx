import { render, screen } from "@testing-library/react";
import { expect, it, vi } from "vitest";
import { userEvent } from "vitest/browser";
import { Radio, Select, Slider, Switch } from "formstead";
import { conformance } from "../support/conformance";

conformance("Radio", { slot: "radio", render: (props) => <Radio {...props} /> });
conformance("Select", { slot: "select", render: (props) => <Select {...props} /> });
conformance("Slider", { slot: "slider", render: (props) => <Slider {...props} /> });
conformance("Switch", { slot: "switch", render: (props) => <Switch {...props} /> });

it("keeps read-only controls as they are, though no caller holds their state", async () => {
  const fixed = { readOnly: true, onChange: vi.fn() };
  render(
    <form aria-label="Form">
      <Radio {...fixed} name="radio" value="a" defaultChecked />
      <Radio {...fixed} name="radio" value="b" />
      <Select {...fixed} name="select">
        <option>a</option>
        <option>b</option>
      </Select>
      <Slider {...fixed} name="slider" defaultValue={5} />
      <Switch {...fixed} name="switch" defaultChecked />
    </form>,
  );
  for (const role of ["radio", "combobox", "slider", "switch"]) {
    screen.getAllByRole(role)[0]!.focus();
    await userEvent.keyboard("{ArrowDown}b ");
  }
  const data = new FormData(screen.getByRole<HTMLFormElement>("form"));
  expect(Object.fromEntries(data)).toEqual({ radio: "a", select: "a", slider: "5", switch: "on" });
  expect(fixed.onChange).not.toHaveBeenCalled();
});
