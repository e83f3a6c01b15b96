// JavaScript, since it is needed before tsx is loaded.

import { closeSync, openSync } from "node:fs";
import { devNull } from "node:os";

export function canOpen(files) {
  const opened = [];
  try {
    while (opened.length < files) opened.push(openSync(devNull, "r"));
    return true;
  } catch {
    return false;
  } finally {
    for (const descriptor of opened) closeSync(descriptor);
  }
}
