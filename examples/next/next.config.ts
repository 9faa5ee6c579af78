import type { NextConfig } from "next";

export default {
  reactCompiler: true,
  // Or `next dev` writes an AGENTS.md here.
  agentRules: false,
  experimental: { agentUpgrade: false },
  // The repository around this example has a lock file too, which Next.js would take for the root.
  turbopack: { root: import.meta.dirname },
} satisfies NextConfig;
