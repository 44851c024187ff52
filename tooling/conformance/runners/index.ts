import type { Runner } from "../case.js";
import { runActuarialCase } from "./actuarial.js";
import { runArimaCase } from "./arima.js";
import { runDegroupingCase } from "./degrouping.js";
import { runIndirectCase } from "./indirect.js";
import { runLawCase } from "./laws.js";
import { runLeeCarterCase } from "./lee-carter.js";
import { runLifeTableCase } from "./lifetable.js";
import { runModelTableCase } from "./model-tables.js";
import { runOptimizerCase } from "./optimizer.js";
import { runPapersDegroupingCase } from "./papers-degrouping.js";
import { runRelationalCase } from "./relational.js";

/** By the name of the case file. A case of these files that cannot be run fails the whole run. */
export const RUNNERS: Readonly<Record<string, Runner>> = {
  actuarial: runActuarialCase,
  arima: runArimaCase,
  degrouping: runDegroupingCase,
  indirect: runIndirectCase,
  "model-tables": runModelTableCase,
  relational: runRelationalCase,
  laws: runLawCase,
  "lee-carter": runLeeCarterCase,
  lifetable: runLifeTableCase,
  optimizer: runOptimizerCase,
  "papers-degrouping": runPapersDegroupingCase,
};
