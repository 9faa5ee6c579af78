declare module "virtual:catalog" {
  const catalog: import("./types").Catalog;
  export default catalog;
}
