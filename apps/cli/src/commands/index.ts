import type { Command } from "commander";

type Add = (program: Command) => void;

/** In the order of the help. Each module brings the methods that its command needs. */
const COMMANDS: Readonly<Record<string, () => Promise<Add>>> = {
  table: async () => (await import("./table.js")).addTable,
  compare: async () => (await import("./compare.js")).addCompare,
  fit: async () => (await import("./fit.js")).addFit,
  curve: async () => (await import("./curve.js")).addCurve,
  model: async () => (await import("./model.js")).addModel,
  census: async () => (await import("./census.js")).addCensus,
  child: async () => (await import("./indirect.js")).addChild,
  completeness: async () => (await import("./indirect.js")).addCompleteness,
  intercensal: async () => (await import("./indirect.js")).addIntercensal,
  orphanhood: async () => (await import("./indirect.js")).addOrphanhood,
  forecast: async () => (await import("./forecast.js")).addForecast,
  backtest: async () => (await import("./forecast.js")).addBacktest,
  arima: async () => (await import("./arima.js")).addArima,
  price: async () => (await import("./actuarial/price.js")).addPrice,
  experience: async () => (await import("./actuarial/experience.js")).addExperience,
  decompose: async () => (await import("./actuarial/decompose.js")).addDecompose,
  inspect: async () => (await import("./inspect.js")).addInspect,
  show: async () => (await import("./show.js")).addShow,
  example: async () => (await import("./example.js")).addExample,
};

/** Loads the named command alone. Any other word gets them all, for the help and its suggestions. */
export async function addCommands(program: Command, name = ""): Promise<void> {
  if (name === "--version") return;
  const loaders = Object.hasOwn(COMMANDS, name) ? [COMMANDS[name]] : Object.values(COMMANDS);
  for (const add of await Promise.all(loaders.map((load) => load()))) add(program);
}
