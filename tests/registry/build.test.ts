import { describe, expect, it } from "vitest";
import { buildItem } from "../../registry/builder/build-item";
import { inlinePackageImports } from "../../registry/builder/inline-package-imports";

const inline = (text) => inlinePackageImports("registry/blocks/demo/demo.tsx", text);
const controls = "../../../src/ui/controls";

describe("a block's imports from the package", () => {
  it("go to the files that define the names", () => {
    expect(
      inline('import { Input as Box, Button, type ButtonProps } from "formstead";\nrest'),
    ).toBe(
      `import { Input as Box } from "${controls}/input";\n` +
        `import { Button, type ButtonProps } from "${controls}/button";\nrest`,
    );
  });

  it.each(["import type { InputProps }", "import { type InputProps }"])(
    "load no file for types alone: %s",
    (clause) => {
      expect(inline(`${clause} from "formstead";`)).toBe(
        `import type { InputProps } from "${controls}/input";`,
      );
    },
  );

  it("are left alone in comments and strings", () => {
    const text = `// import { A } from "formstead";\nconst a = 'import { A } from "formstead"';`;
    expect(inline(text)).toBe(text);
  });

  it.each([
    ['import { Nothing } from "formstead";', /demo\.tsx: "formstead" does not export Nothing/],
    ['import * as all from "formstead";', /demo\.tsx: import from "formstead" by name/],
    ['await import("formstead");', /by name/],
  ])("are refused with the cause: %s", (text, message) => {
    expect(() => inline(text)).toThrow(message);
  });
});

describe("an item", () => {
  const item = (entry) => ({ name: "demo", title: "Demo", description: "Demo.", entries: [entry] });

  it("carries what its entry imports, and no more", () => {
    expect(buildItem(item("src/ui/controls/input.tsx")).files?.map(({ target }) => target)).toEqual(
      [
        "@components/formstead/controls/input.tsx",
        "@components/formstead/lib/cn.ts",
        "@components/formstead/controls/control-styles.ts",
      ],
    );
  });

  it("is refused when it imports a package that users would not get", () => {
    const read = (path) => ({ path, target: path, content: "", imports: [], packages: ["vitest"] });
    expect(() => buildItem(item("src/ui/cn.ts"), read)).toThrow(/"vitest", which is no dependency/);
  });

  it("is refused when a file has no place in an app", () => {
    expect(() => buildItem(item("tsup.config.ts"))).toThrow(/cannot be part of an item/);
  });
});
