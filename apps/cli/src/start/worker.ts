import { loadBundle } from "./load.js";

loadBundle("tasks.js");
