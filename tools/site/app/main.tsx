import { render } from "preact";
import { App } from "./app.js";
import { startRouting } from "./route.js";
import "./styles/index.css";

startRouting();
render(<App />, document.body);
