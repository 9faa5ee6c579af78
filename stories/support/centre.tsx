import type { Decorator } from "@storybook/react-vite";

/**
 * Centres a story. Storybook's own `centered` layout shrinks a form to its content, where ours
 * take the width that they are given.
 */
export const withCentring: Decorator = (Story, { viewMode, parameters }) => {
  if (parameters.layout === "fullscreen") return <Story />;
  const height = viewMode === "story" ? "min-h-[calc(100dvh-2rem)]" : "";
  return (
    <div className={`grid grid-cols-1 content-center ${height}`}>
      <Story />
    </div>
  );
};
