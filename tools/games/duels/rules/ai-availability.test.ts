import { card, testRule } from "../../../testing/duels.js";

const advising = (attributes) => card({ body: `<AI_AVAILABILITY ${attributes} />` });

testRule("ai-availability", {
  reports: [
    [advising('type="restriction"'), /Add restriction_type/, '"restriction"'],
    [advising('type="window" response_source="1"'), /Add window_step, window_turn/, '"window"'],
    [advising('type="in_response" response_source="0"'), /responds to nothing/, '"0"'],
  ],
  allows: {
    "a bare response": advising('type="in_response"'),
    "no type": advising('window_step="begin_combat"'),
    "a turn": advising('type="window" window_turn="my_turn"'),
  },
});
