<?xml version="1.0" encoding="UTF-8"?>
<CARD_V2 ExportVersion="1">
  <FILENAME text="INKWELL_IMP_990006" />
  <CARDNAME text="INKWELL_IMP" />
  <TITLE>
    <LOCALISED_TEXT LanguageCode="en-US"><![CDATA[Inkwell Imp]]></LOCALISED_TEXT>
    <LOCALISED_TEXT LanguageCode="fr-FR"><![CDATA[Diablotin de l'encrier]]></LOCALISED_TEXT>
    <LOCALISED_TEXT LanguageCode="de-DE"><![CDATA[Tintenfasskobold]]></LOCALISED_TEXT>
  </TITLE>
  <MULTIVERSEID value="990006" />
  <ARTID value="990006" />
  <ARTIST name="Cardstock" />
  <CASTING_COST cost="{1}{B}" />
  <TYPE metaname="Creature" />
  <SUB_TYPE metaname="Imp" />
  <EXPANSION value="CST" />
  <RARITY metaname="C" />
  <POWER value="1" />
  <TOUGHNESS value="3" />
  <ACTIVATED_ABILITY>
    <LOCALISED_TEXT LanguageCode="en-US"><![CDATA[{B}, Pay 1 life: Inkwell Imp gets +2/-1 until end of turn. Use this only while you have more than 5 life.]]></LOCALISED_TEXT>
    <LOCALISED_TEXT LanguageCode="fr-FR"><![CDATA[{B}, payez 1 point de vie : Le Diablotin de l'encrier gagne +2/-1 jusqu'à la fin du tour. À n'utiliser qu'avec plus de 5 points de vie.]]></LOCALISED_TEXT>
    <LOCALISED_TEXT LanguageCode="de-DE"><![CDATA[{B}, bezahle 1 Lebenspunkt: Der Tintenfasskobold erhält +2/-1 bis zum Ende des Zuges. Nutze dies nur mit mehr als 5 Lebenspunkten.]]></LOCALISED_TEXT>
    <COST type="Mana" mana_cost="{B}" />
    <COST type="Life" amount="1" />
    <AVAILABILITY>
      return EffectController():GetLifeTotal() &gt; 5
    </AVAILABILITY>
    <CONTINUOUS_ACTION layer="7C">
      local imp = EffectSource()
      if imp then
        local stats = imp:GetCurrentCharacteristics()
        stats:Power_Add(2)
        stats:Toughness_Add(-1)
      end
    </CONTINUOUS_ACTION>
    <DURATION simple_duration="UntilEOT" />
    <AUTO_SKIP no_effect_source="1" />
    <AI_AVAILABILITY type="window" window_step="declare_blockers" window_turn="my_turn" />
  </ACTIVATED_ABILITY>
  <SFX text="COMBAT_BLUNT_LARGE_ATTACK" power_boundary_min="4" power_boundary_max="-1" />
  <SFX text="COMBAT_BLUNT_SMALL_ATTACK" power_boundary_min="1" power_boundary_max="3" />
  <AUTHOR><![CDATA[Cardstock]]></AUTHOR>
  <EDITORS><![CDATA[Cardstock]]></EDITORS>
  <DATE><![CDATA[25-12-26]]></DATE>
</CARD_V2>
