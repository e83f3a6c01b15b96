import { card, testRule, withAbility } from "../../../testing/duels.js";

testRule("sound-range", {
  reports: [
    [card({ body: '<SFX text="CROAK" power_boundary_min="1" />' }), /has no power_boundary_max/, "<SFX"],
    [card({ body: '<SFX text="CROAK" power_boundary_min="4" power_boundary_max="3" />' }), /never plays/, '"3"'],
  ],
  allows: {
    "no upper limit": card({ body: '<SFX text="CROAK" power_boundary_min="4" power_boundary_max="-1" />' }),
    "no bounds in an ability": withAbility("SPELL", '<SFX text="CROAK" />'),
  },
});
