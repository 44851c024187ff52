#!/usr/bin/env node
import { loadBundle } from "./start/load.js";

loadBundle("program.js");
