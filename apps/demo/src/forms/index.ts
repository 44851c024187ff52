import type { OfferedJob } from "@hayat/workflows";
import { censusForm } from "./census.js";
import { forecastForm } from "./forecast.js";
import type { Form } from "./form.js";
import { curveForm, fitForm } from "./laws.js";
import { modelForm } from "./model.js";
import { priceForm } from "./price.js";
import { tableForm } from "./table.js";

export const FORMS: Readonly<Record<OfferedJob, Form>> = {
  table: tableForm,
  fit: fitForm,
  curve: curveForm,
  model: modelForm,
  census: censusForm,
  forecast: forecastForm,
  price: priceForm,
};
