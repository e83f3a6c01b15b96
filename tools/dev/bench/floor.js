// The floor: what it takes only to read and parse every card file, on one thread.

import { readdirSync, readFileSync } from "node:fs";
import { argv } from "node:process";

function read(folder) {
  for (const entry of readdirSync(folder, { withFileTypes: true })) {
    const path = `${folder}/${entry.name}`;
    if (entry.isDirectory()) read(path);
    else if (entry.name.endsWith(".xml")) readFileSync(path, "utf8");
    else if (!/^(upstream|snapshot)\./.test(entry.name)) JSON.parse(readFileSync(path, "utf8"));
  }
}

read(argv[2]);
