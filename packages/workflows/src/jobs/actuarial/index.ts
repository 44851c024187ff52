export type { Quote } from "./contracts.js";
export { type DecomposeOptions, decomposeGaps, type GapResult } from "./decompose.js";
export { decompositionPresenters } from "./decompose-presenter.js";
export { type ExperienceJobOptions, studyExperience } from "./experience.js";
export { experiencePresenters } from "./experience-presenter.js";
export type { LongevityMargins } from "./longevity.js";
export type { PairOptions } from "./pairs.js";
export type { Portfolio } from "./portfolio.js";
export { type PriceResult, priceTables } from "./price.js";
export {
  type MortalityOptions,
  PRICE_OUTPUTS,
  PRODUCT_NAMES,
  type PriceOptions,
  type PriceOutput,
  type SimulationSettings,
} from "./price-options.js";
export { pricePresenter } from "./price-presenter.js";
export type { MortalityAccount } from "./pricing-table.js";
export type { Price, Prices } from "./quotes.js";
