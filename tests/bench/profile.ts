import { printTable } from "./report";
import { timeStep, type Meter } from "./tab";

const SAMPLE_MICROSECONDS = 200;
const TOP_FUNCTIONS = 40;
const TOP_FILES = 15;

/** The source of each line of an unminified bundle, from the comment that esbuild puts above it. */
function sourcesByLine(lines: string[]): string[] {
  let source = "";
  return lines.map((line) => {
    const path = /^ {2}\/\/ (\S+\.[cm]?[jt]sx?)$/.exec(line)?.[1];
    if (path) source = path.replace(/.*node_modules\/((?:@[^/]+\/)?[^/]+).*/, "$1");
    return source;
  });
}

/** Samples one step of an unminified `script`, wherever its `meter` runs that step. */
export function createProfiler(script: string, profiledStep: string) {
  const lines = script.split("\n");
  const sources = sourcesByLine(lines);
  const byFunction = new Map<string, number>();
  const bySource = new Map<string, number>();
  let profiles = 0;

  const meter: Meter = async (tab, step, action) => {
    if (step !== profiledStep) return timeStep(tab, step, action);
    await tab.session.send("Profiler.enable");
    await tab.session.send("Profiler.setSamplingInterval", { interval: SAMPLE_MICROSECONDS });
    await tab.session.send("Profiler.start");
    const ms = await timeStep(tab, step, action);
    const { profile } = await tab.session.send("Profiler.stop");
    profiles++;

    const frames = new Map(profile.nodes.map(({ id, callFrame }) => [id, callFrame]));
    const samples = profile.samples!.map((id) => frames.get(id)!);
    const busy = samples.filter(({ functionName }) => functionName !== "(idle)");
    // A sample's own duration is wall time, which grows whenever another process has the core.
    const sampleMs = ms / busy.length;
    for (const { functionName, lineNumber } of busy) {
      const source = sources[lineNumber] || "the browser";
      // The start of the line tells functions apart that have no name.
      const name = functionName || lines[lineNumber]?.trim().slice(0, 50) || "(native)";
      const key = `\`${name.replaceAll("|", "\\|")}\` in ${source}`;
      byFunction.set(key, (byFunction.get(key) ?? 0) + sampleMs);
      bySource.set(source, (bySource.get(source) ?? 0) + sampleMs);
    }
    return ms;
  };

  function print(title: string): void {
    const total = [...bySource.values()].reduce((sum, ms) => sum + ms, 0);
    const top = (times: Map<string, number>, count: number) =>
      [...times]
        .sort(([, a], [, b]) => b - a)
        .slice(0, count)
        .map(([name, ms]) => [ms / profiles, (100 * ms) / total, name]);
    printTable(title, ["Self time, ms", "%", "Function"], top(byFunction, TOP_FUNCTIONS));
    printTable("By source", ["Self time, ms", "%", "Source"], top(bySource, TOP_FILES));
  }

  return { meter, print };
}
