import { describe, expect, it } from "vitest";
import { buildItem, dependenciesOf } from "../../registry/builder/build-item";
import { addressesFrom } from "../../registry/builder/copy-file";
import { findPublicExport } from "../../registry/builder/find-export";
import { parseModule, relativeSpecifier } from "../../registry/builder/modules";
import { pointImports } from "../../registry/builder/point-imports";
import { targetOf } from "../../registry/builder/targets";

const TARGET = "@components/formstead/blocks/demo.tsx";
const copy = (text, route = "full") =>
  pointImports(parseModule("registry/blocks/demo.tsx", text), addressesFrom(TARGET, route, []));
const homeOf = (name) => relativeSpecifier(TARGET, targetOf(findPublicExport(name).path));

describe("a full copy's imports", () => {
  it("go to the files that define the names", () => {
    expect(copy('import { Input as Box, Button, type ButtonProps } from "formstead";\nrest')).toBe(
      'import { Input as Box } from "../controls/input";\n' +
        'import { Button, type ButtonProps } from "../controls/button";\nrest',
    );
  });

  it.each(["formstead/core", "../../src/core/index"])("pass through the door %s", (door) => {
    expect(copy(`import { useZodForm } from "${door}";`)).toBe(
      `import { useZodForm } from "${homeOf("useZodForm")}";`,
    );
  });

  it.each(["import type { InputProps }", "import { type InputProps }"])(
    "load no file for types alone: %s",
    (clause) => {
      expect(copy(`${clause} from "formstead";`)).toBe(
        'import type { InputProps } from "../controls/input";',
      );
    },
  );

  it("include those that are loaded later", () => {
    expect(copy('import("../../src/ui/controls/input");')).toBe('import("../controls/input");');
  });

  it("are left alone in comments and strings", () => {
    const text = `// import { A } from "formstead";\nconst a = 'import { A } from "formstead"';`;
    expect(copy(text)).toBe(text);
  });

  it.each([
    ['import { Nothing } from "formstead";', /demo\.tsx: "formstead" does not export Nothing/],
    ['import * as all from "formstead/core";', /demo\.tsx: import from "formstead\/core" by name/],
    ['await import("formstead");', /by name/],
  ])("are refused with the cause: %s", (text, message) => {
    expect(() => copy(text)).toThrow(message);
  });
});

describe("a ui copy's imports", () => {
  it("take looks from other copies, and behaviour from the package", () => {
    expect(copy('import { Input, useZodForm } from "formstead";', "ui")).toBe(
      'import { Input } from "../controls/input";\nimport { useZodForm } from "formstead/core";',
    );
  });

  it("are refused when the package does not export the name", () => {
    expect(() => copy('import { hidden } from "../../src/schema/plan";', "ui")).toThrow(
      /imports hidden, which the package does not export/,
    );
  });
});

describe("an item", () => {
  const item = (entry) => ({ name: "demo", title: "Demo", description: "Demo.", entries: [entry] });

  it.each(["Label", "src/ui/controls/label.tsx"])("carries what %s imports, no more", (entry) => {
    expect(buildItem(item(entry), "full").files?.map(({ target }) => target)).toEqual([
      "@components/formstead/controls/label.tsx",
      "@components/formstead/lib/cn.ts",
    ]);
  });

  it("is refused when it imports a package that users would not get", () => {
    const file = { path: "a.ts", target: "a.ts", content: 'import "vitest";', imports: [] };
    expect(() => dependenciesOf(file)).toThrow(/"vitest", which is no dependency/);
  });

  it("is refused when a file has no place in an app", () => {
    expect(() => buildItem(item("vitest.config.ts"), "full")).toThrow(/cannot be part of an item/);
  });
});
