import type { Inspection } from "../../jobs/inspect.js";
import type { JobView } from "../view.js";

/** Nothing is computed, so there is no chart and no method. */
export const inspectView: JobView<Inspection> = {
  title: ({ say }) => say("How the file is read", "Cara berkas dibaca"),
  charts: () => [],
  outlines: () => [],
  headline: () => null,
  methods: () => [],
};
