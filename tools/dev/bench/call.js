// Calls one function of the library, as a program that has installed it would.

import { argv } from "node:process";
import * as cardstock from "../../generated/library.js";

await cardstock[argv[2]](JSON.parse(argv[3]));
