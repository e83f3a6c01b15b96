import { render } from "preact";
import { App } from "./app.js";
import { readFrom } from "./files.js";
import { startRouting } from "./route.js";
import "./styles/index.css";

// The data lies beside the script, wherever the site is put.
readFrom(document.currentScript?.getAttribute("src") ?? "");
startRouting();
render(<App />, document.body);
