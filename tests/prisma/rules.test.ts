import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { renderColumn } from "./support/render";

const withRules = (documentation, type = "String", rest = {}) =>
  renderColumn({ documentation, type, ...rest });

describe("/// rules", () => {
  test.each([
    ["String", `@form.min(2, "No")`, "ab", "a"],
    ["String", `@form.max(2, "No")`, "ab", "abc"],
    ["String", `@form.email("No")`, "a@example.com", "a"],
    ["String", `@form.url("No")`, "https://example.com", "javascript:void(0)"],
    ["String", String.raw`@form.regex(/^(a|[/")])\/\d$/i, "No")`, "A/1", "b/1"],
    ["Int", `@form.min(-1, "No")`, -1, -2],
    ["Float", `@form.max(1.5, "No")`, 1.5, 1.51],
    ["BigInt", `@form.max("9007199254740993", "No")`, 9007199254740993n, 9007199254740994n],
    ["Decimal", `@form.max("0.1", "No")`, "0.10", "0.10000000000000000001"],
    ["DateTime", `@form.min("2030-01-01", "No")`, new Date("2030-01-01"), new Date("2029-12-31")],
  ])("%s %s", (type, rule, good, bad) => {
    const { messages } = withRules(rule, type);
    expect(messages(good)).toEqual([]);
    expect(messages(bad)).toEqual(["No"]);
  });

  test("rules chain, share a line or take a line each, and tidying comes first", () => {
    const column = withRules(`@form.max(3).min(2) @form.lowercase\r\n@form.trim()`);
    expect(column.parse("  ABC ")).toBe("abc");
    expect(column.messages(" a ")).toHaveLength(1);
  });

  test("on a list, rules judge each item and minItems the list", () => {
    const { messages } = withRules(`@form.min(2, "Short").minItems(1, "Few")`, "String", {
      isList: true,
    });
    expect([messages([]), messages(["a"]), messages(["ab"])]).toEqual([["Few"], ["Short"], []]);
  });

  test("label, hint and meta reach both schemas", () => {
    const { create, update } = withRules(
      `First line,\n@form.label("Bio").meta({"rows": 4, "__proto__": {"a": 1}})\n@formatter too.`,
    );
    for (const { shape } of [create, update]) {
      const meta = shape.value.meta();
      expect(meta).toMatchObject({ title: "Bio", description: "First line, @formatter too." });
      expect([meta.rows, meta.a]).toEqual([4, undefined]);
    }
  });

  test("a /** */ comment reads like ///", () => {
    const { create } = withRules(`* Hint\n  * @form.label("Bio")`);
    expect(create.shape.value.meta()).toEqual({ title: "Bio", description: "Hint" });
  });

  test.each([
    ["@form.omit", false, false],
    [`@form.omit("create")`, false, true],
    [`@form.omit("update")`, true, false],
  ])("%s", (rule, inCreate, inUpdate) => {
    const { create, update } = withRules(rule);
    expect(["value" in create.shape, "value" in update.shape]).toEqual([inCreate, inUpdate]);
  });

  test.each([
    ["String", "@form.omitt", "@form.omitt is not a rule. The rules are: label, omit"],
    ["String", "@form.constructor", "is not a rule"],
    ["String", `@form.omit("edit")`, `takes "create", "update" or nothing`],
    ["String", "@form.label('Bio')", "cannot read"],
    ["String", "@form.min(process.exit(1))", "cannot read"],
    ["String", "@form.min(1) and more", "cannot read"],
    ["String", "@form.regex(/(/)", "cannot read"],
    ["String", `@form.regex("a")`, "takes a pattern"],
    ["String", "@form.min(1.5)", "takes a whole number"],
    ["String", "@form.min(1, 2)", "takes one message"],
    ["String", "@form.minItems(1)", "only a list"],
    ["Int", "@form.email", "does not apply"],
    ["Boolean", "@form.min(1)", "does not apply"],
    ["BigInt", "@form.min(9007199254740993)", "in double quotes"],
    ["DateTime", `@form.min("2030-01-01T09:00")`, "takes an ISO date"],
  ])("on %s, %s is an error that names the column", (type, rule, message) => {
    expect(() => withRules(rule, type)).toThrow(/^Row\.value: /);
    expect(() => withRules(rule, type)).toThrow(message);
  });

  test("a rule in the middle of a hint, and an exposed password hash, get warnings", () => {
    expect(withRules("Private. @form.omit").warnings).toEqual([
      expect.stringContaining("must start its /// line"),
    ]);
    expect(renderColumn({ name: "passwordHash" }).warnings).toEqual([
      expect.stringContaining("Row.passwordHash looks like a password hash"),
    ]);
  });

  test.each([
    ["[ThemeType]", undefined],
    ["![{ a: string }[]]", undefined],
    ["[Flags] @zod.custom.use(FlagsSchema)", undefined],
    ["[Theme] How the page looks.", "How the page looks."],
    ["@zod.string.min(3)", undefined],
    ["@deprecated Use the other one instead.", undefined],
    ["@DtoReadOnly\n@HideField({ input: true })\n@encrypted?mode=strict", undefined],
    ["@minLength 3", undefined],
    ["[themeType]\n[string[]]", undefined],
    ["prisma-lint-ignore-field\n@remarks Kept for the old API.", undefined],
    ["Your name. @DtoReadOnly", "Your name."],
    ["@zod.string.regex(/^[^(]+$/)\nNo brackets.", "No brackets."],
    ["Your name. @zod.string.min(3)", "Your name."],
    ["Your name. @Validator.IsString()\nIt is public.", "Your name. It is public."],
    [`@zod.custom.use(z.object({\na: z.literal(")"),\n}))\nThe settings.`, "The settings."],
    ["Write to help@example.com or @support.", "Write to help@example.com or @support."],
    ["An address at @example.com", "An address at @example.com"],
    ["[Markdown](https://example.com) works.", "[Markdown](https://example.com) works."],
    ["A number in [0, 1].", "A number in [0, 1]."],
  ])("the comment %j gives the hint %j", (comment, hint) => {
    expect(withRules(comment).create.shape.value.description).toBe(hint);
  });

  test.each([
    ...["role", "roles", "user_role", "roleId", "isAdmin", "is_superuser", "permissions"],
    ...["emailVerified", "ownerId", "owner_user_id", "userId", "tenantId", "createdById"],
    ...["canManageUsers", "permissionLevel", "hasAdminAccess", "roleName", "sysadmin"],
    ...["isadmin", "ownerid", "userid", "ownerUuid"],
  ])("%s gets a warning until it is marked one way or the other", (name) => {
    expect(renderColumn({ name }).warnings).toEqual([
      expect.stringMatching(`^Row.${name} looks like .*@form.omit.*@form.include`),
    ]);
    for (const documentation of ["@form.omit", "@form.include"]) {
      expect(renderColumn({ name, documentation }).warnings).toEqual([]);
    }
  });

  test.each(["controller", "categoryId", "userAgent", "adminNotes", "roleplay", "ownerName"])(
    "%s gets no warning",
    (name) => expect(renderColumn({ name }).warnings).toEqual([]),
  );

  test("any text stays text in a hint, a label, a message and a default", () => {
    const pieces = [
      '"',
      "'",
      "`",
      "\\",
      "${",
      "*/",
      "//",
      ")",
      "\u2028",
      "\u202e",
      "\0",
      "é",
      "😀",
    ];
    const texts = fc.string({ unit: fc.constantFrom(...pieces, "a", " ", "\ud800") });
    const check = (inner) => {
      const text = `<${inner}>`;
      const quoted = JSON.stringify(text);
      const column = withRules(`${text}\n@form.label(${quoted}).min(1, ${quoted})`, "String", {
        default: text,
      });
      expect(column.create.shape.value.meta()).toEqual({ title: text, description: text });
      expect(column.messages("")).toEqual([text]);
      expect(column.parse(undefined)).toBe(text);
    };
    fc.assert(fc.property(texts, check), { seed: 1, numRuns: 100 });
  });
});
