<?xml version="1.0" encoding="UTF-8"?>
<CARD_V2 ExportVersion="1">
  <FILENAME text="PULP_AND_PRESS_990005" />
  <CARDNAME text="PULP_AND_PRESS" />
  <TITLE>
    <LOCALISED_TEXT LanguageCode="en-US"><![CDATA[Pulp and Press]]></LOCALISED_TEXT>
    <LOCALISED_TEXT LanguageCode="fr-FR"><![CDATA[Broyer et presser]]></LOCALISED_TEXT>
    <LOCALISED_TEXT LanguageCode="de-DE"><![CDATA[Stampfen und pressen]]></LOCALISED_TEXT>
  </TITLE>
  <MULTIVERSEID value="990005" />
  <ARTID value="990005" />
  <ARTIST name="Cardstock" />
  <CASTING_COST cost="{1}{B}{G}" />
  <TYPE metaname="Sorcery" />
  <EXPANSION value="CST" />
  <RARITY metaname="U" />
  <UTILITY_ABILITY qualifier="Additional">
    <LOCALISED_TEXT LanguageCode="en-US"><![CDATA[To cast Pulp and Press, also sacrifice a Treefolk.]]></LOCALISED_TEXT>
    <LOCALISED_TEXT LanguageCode="fr-FR"><![CDATA[Pour lancer Broyer et presser, sacrifiez aussi un sylvin.]]></LOCALISED_TEXT>
    <LOCALISED_TEXT LanguageCode="de-DE"><![CDATA[Um Stampfen und pressen zu wirken, opfere außerdem ein Baumhirten-Permanent.]]></LOCALISED_TEXT>
    <COST type="Sacrifice" definition="0" compartment="1" query_tag="CARD_QUERY_CHOOSE_CREATURE_TO_SACRIFICE" item_count="1" />
    <COST_DEFINITION id="0">
      local choice = ClearFilter()
      choice:Add(FE_SUBTYPE, OP_IS, CREATURE_TYPE_TREEFOLK)
      choice:Add(FE_CONTROLLER, OP_IS, EffectController())
    </COST_DEFINITION>
  </UTILITY_ABILITY>
  <SPELL_ABILITY>
    <LOCALISED_TEXT LanguageCode="en-US"><![CDATA[Draw until you hold one card more than you did as you cast this, then draw two more.]]></LOCALISED_TEXT>
    <LOCALISED_TEXT LanguageCode="fr-FR"><![CDATA[Piochez jusqu'à avoir une carte de plus qu'en lançant ce sort, puis piochez-en deux autres.]]></LOCALISED_TEXT>
    <LOCALISED_TEXT LanguageCode="de-DE"><![CDATA[Ziehe, bis du eine Karte mehr hältst als beim Wirken, und ziehe dann zwei weitere.]]></LOCALISED_TEXT>
    <!-- The hand is counted at once, since it may shrink before the spell resolves. -->
    <PLAY_TIME_ACTION>
      EffectDC():Set_Int(2, EffectController():Hand_Count())
    </PLAY_TIME_ACTION>
    <RESOLUTION_TIME_ACTION>
      local reader = EffectController()
      local lacking = EffectDC():Get_Int(2) + 1 - reader:Hand_Count()
      reader:DrawCards(math.max(lacking, 0) + 2)
    </RESOLUTION_TIME_ACTION>
  </SPELL_ABILITY>
  <AUTHOR><![CDATA[Cardstock]]></AUTHOR>
  <EDITORS><![CDATA[Cardstock]]></EDITORS>
  <DATE><![CDATA[25-12-26]]></DATE>
</CARD_V2>
