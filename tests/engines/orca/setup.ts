import type { TestProject } from "vitest/node";
import { installPackages } from "../drivers/packages";
import setUpEngines from "../setup";

export default async function setup(project: TestProject) {
  installPackages(["orca", "at-spi2-core", "openbox", "xdotool"]);
  await setUpEngines(project);
}
