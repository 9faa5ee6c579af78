import type { TestProject } from "vitest/node";
import { chromiumPath } from "../support/chromium";
import { installPackages } from "./drivers/packages";
import { buildAssets } from "./site/assets";

export default async function setup(project: TestProject) {
  chromiumPath();
  installPackages(["webkit2gtk-driver", "firefox-esr", "xvfb", "dbus-x11", "fonts-liberation"]);
  project.provide("assets", await buildAssets());
}
