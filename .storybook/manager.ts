import { GLOBALS_UPDATED } from "storybook/internal/core-events";
import { addons } from "storybook/manager-api";
import { brand } from "./brand";

/** These pages are stories, so that they are tested, but they have no controls. */
const WITHOUT_CONTROLS = /^(guide-|gallery-all-blocks)/;

addons.setConfig({
  theme: brand.light,
  // Beside the story, all of a field's controls fit without scrolling.
  panelPosition: "right",
  rightPanelWidth: 380,
  layoutCustomisations: {
    showPanel: ({ storyId }, shown) => !WITHOUT_CONTROLS.test(storyId ?? "") && shown,
  },
});

// The sidebar, the toolbar and the panels turn dark with the stories.
addons.register("formstead/dark-mode", (api) => {
  api.on(GLOBALS_UPDATED, ({ globals }) => {
    api.setOptions({ theme: globals.theme === "dark" ? brand.dark : brand.light });
  });
});
