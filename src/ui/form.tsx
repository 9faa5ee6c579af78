export * from "../core/chain/exports";
