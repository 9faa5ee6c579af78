/** Values that have no fields inside them. */
type Whole = string | number | bigint | boolean | null | undefined | Date | Blob | FileList;

/** `unknown` is what `z.coerce` and `z.preprocess` take, so any field may hold it. */
type Here<Value, Fit> = unknown extends Value ? "" : Value extends Fit ? "" : never;

type Repeats<Value, Parent> = Parent extends Value ? (Value extends Parent ? true : never) : never;

/** A type that contains itself has endless names, so beneath the repeat any name will do. */
type Beneath<Value, Fit, Parents> = Value extends Whole
  ? never
  : true extends Repeats<Value, Parents>
    ? `.${string}`
    : `.${Names<Value, Fit, Parents | Value>}`;

type Rest<Value, Fit, Parents> = Here<Value, Fit> | Beneath<Value, Fit, Parents>;

type Names<Value, Fit, Parents> = Value extends readonly unknown[]
  ? number extends Value["length"]
    ? `${number}${Rest<Value[number], Fit, Parents>}`
    : Members<Value, keyof Value & `${number}`, Fit, Parents>
  : Members<Value, keyof Value, Fit, Parents>;

type Members<Value, Key extends keyof Value, Fit, Parents> = Key extends string | number
  ? `${Key}${Rest<Value[Key], Fit, Parents>}`
  : never;

/**
 * The names in `Values` that may hold a `Fit`: optional ones too, and those of any union branch.
 * It depends on no name, so the compiler works it out once for all the fields of a kind.
 */
export type FieldNameOf<Values, Fit> = Names<Values, Fit, never>;
