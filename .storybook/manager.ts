import { addons } from "storybook/manager-api";
import { brand } from "./brand";

addons.setConfig({
  theme: brand.light,
  layoutCustomisations: {
    // The guide's pages are stories, so that they are tested, but they have no controls.
    showPanel: ({ storyId }, shown) => !storyId?.startsWith("guide-") && shown,
  },
});
