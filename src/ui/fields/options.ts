export * from "../../core/inputs/options";
