type KeyOf<Group> = Group extends unknown ? keyof Group & string : never;
type Member<Group, Key> = Group extends unknown ? Group[Key & keyof Group] : never;
type Unlisted<Value> = Value extends readonly (infer Item)[] ? Item : Value;
/** What one field holds, or one row of it if it is a list. */
type Row<Group, Key> = NonNullable<Unlisted<Member<Group, Key>>>;

type Single = Date | Blob | Iterable<unknown> | string | number | bigint | boolean;
type IsRelation<Value> = [Extract<Value, Single>] extends [never]
  ? string extends KeyOf<Value>
    ? false
    : [KeyOf<Value>] extends [never]
      ? false
      : true
  : false;
type Beneath<Path, Key extends string> = Path extends `${Key}.${infer Rest}` ? Rest : never;

/** A field's name; inside a relation, dotted and with no row number. */
export type SelectPath<Group, Depth extends 0[] = []> = Depth["length"] extends 4
  ? string
  : {
      [Key in KeyOf<Group>]:
        | Key
        | (IsRelation<Row<Group, Key>> extends true
            ? `${Key}.${SelectPath<Row<Group, Key>, [...Depth, 0]>}`
            : never);
    }[KeyOf<Group>];

/** The `select` for a form with these values. Prisma works out the type of the row from it. */
export type Select<Group, Omitted = never> = {
  [
    Key in Exclude<KeyOf<Group>, Omitted> as [Row<Group, Key>] extends [Blob] ? never : Key
  ]: IsRelation<Row<Group, Key>> extends true
    ? { select: Select<Row<Group, Key>, Beneath<Omitted, Key>> }
    : true;
};
