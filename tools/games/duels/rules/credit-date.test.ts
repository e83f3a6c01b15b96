import { card, testRule } from "../../../testing/duels.js";

const dated = (date) => card({ body: `<AUTHOR>Cardstock</AUTHOR><DATE><![CDATA[${date}]]></DATE>` });

testRule("credit-date", {
  reports: ["29-02-15", "12-13-15", "00-01-15", "1-02-15", "2015-02-01"].map((date) => [
    dated(date),
    new RegExp(`"${date}", which is not a real day`),
    "<DATE",
  ]),
  allows: { "a leap day": dated("29-02-16") },
});
