import { card, testRule } from "../../../testing/duels.js";

testRule("layout", {
  reports: [[card().replaceAll("\n", "\r\n"), /CRLF line ends/, "<?xml"]],
  allows: { "tabs, single quotes and no final newline": card().replaceAll("  ", "\t").replaceAll('"', "'").trimEnd() },
  repairs: [[card().replace("\n", "\r\n").replace("\n  <T", "\r  <T"), card()]],
});
