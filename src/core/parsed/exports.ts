export { useParsedValue } from "./use-parsed-value";
