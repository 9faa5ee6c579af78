import { Button, Checkbox, Input, Label, Textarea } from "../../src/ui/controls/index";
import { conformance } from "../support/conformance";

conformance("Button", { slot: "button", render: (props) => <Button {...props} /> });
conformance("Button asChild", {
  slot: "button",
  render: (props) => (
    <Button asChild {...props}>
      <a href="#top">Top</a>
    </Button>
  ),
});
conformance("Checkbox", { slot: "checkbox", render: (props) => <Checkbox {...props} /> });
conformance("Input", { slot: "input", render: (props) => <Input {...props} /> });
conformance("Label", { slot: "label", render: (props) => <Label {...props} /> });
conformance("Textarea", { slot: "textarea", render: (props) => <Textarea {...props} /> });
