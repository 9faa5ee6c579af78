export interface Country {
  /** ISO 3166-1, which is also what browsers fill in. */
  code: string;
  name: string;
  /** Tested in upper case. It checks the shape, not that the code exists. */
  postalCode: RegExp;
  postalCodeExample: string;
  /** What the part of the country is called, where an address needs one. */
  region?: string;
}

/** Where you deliver to. */
export const countries: readonly Country[] = [
  {
    code: "AU",
    name: "Australia",
    postalCode: /^\d{4}$/,
    postalCodeExample: "3000",
    region: "state or territory",
  },
  {
    code: "CA",
    name: "Canada",
    postalCode: /^[A-Z]\d[A-Z][ -]?\d[A-Z]\d$/,
    postalCodeExample: "K1A 0B1",
    region: "province or territory",
  },
  { code: "FR", name: "France", postalCode: /^\d{2} ?\d{3}$/, postalCodeExample: "75001" },
  { code: "DE", name: "Germany", postalCode: /^\d{5}$/, postalCodeExample: "10115" },
  {
    code: "GB",
    name: "United Kingdom",
    postalCode: /^[A-Z]{1,2}\d[A-Z\d]? ?\d[A-Z]{2}$/,
    postalCodeExample: "SW1A 1AA",
  },
  {
    code: "US",
    name: "United States",
    postalCode: /^\d{5}([ -]?\d{4})?$/,
    postalCodeExample: "94103",
    region: "state",
  },
];
