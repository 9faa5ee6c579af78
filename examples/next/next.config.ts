import type { NextConfig } from "next";

export default {
  reactCompiler: true,
  // The repository around this example has a lock file too, which Next.js would take for the root.
  turbopack: { root: import.meta.dirname },
} satisfies NextConfig;
