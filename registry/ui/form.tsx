// By way of one .tsx file, because an alias such as "#components/*" may reach no other kind.
export * from "../home/form";
