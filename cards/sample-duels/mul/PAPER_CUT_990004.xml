<?xml version="1.0" encoding="UTF-8"?>
<CARD_V2 ExportVersion="1">
  <FILENAME text="PAPER_CUT_990004" />
  <CARDNAME text="PAPER_CUT" />
  <TITLE>
    <LOCALISED_TEXT LanguageCode="en-US"><![CDATA[Paper Cut]]></LOCALISED_TEXT>
    <LOCALISED_TEXT LanguageCode="fr-FR"><![CDATA[Coupure de papier]]></LOCALISED_TEXT>
    <LOCALISED_TEXT LanguageCode="de-DE"><![CDATA[Papierschnitt]]></LOCALISED_TEXT>
  </TITLE>
  <MULTIVERSEID value="990004" />
  <ARTID value="990004" />
  <ARTIST name="Cardstock" />
  <CASTING_COST cost="{R}" />
  <FLAVOURTEXT>
    <LOCALISED_TEXT LanguageCode="en-US"><![CDATA[The dragon survived the lance, the flood and the siege. Then it opened its post.]]></LOCALISED_TEXT>
    <LOCALISED_TEXT LanguageCode="fr-FR"><![CDATA[Le dragon survécut à la lance, à la crue et au siège. Puis il ouvrit son courrier.]]></LOCALISED_TEXT>
    <LOCALISED_TEXT LanguageCode="de-DE"><![CDATA[Der Drache überstand Lanze, Flut und Belagerung. Dann öffnete er seine Post.]]></LOCALISED_TEXT>
  </FLAVOURTEXT>
  <TYPE metaname="Instant" />
  <EXPANSION value="CST" />
  <RARITY metaname="C" />
  <SPELL_ABILITY>
    <LOCALISED_TEXT LanguageCode="en-US"><![CDATA[Paper Cut deals 1 damage to target creature, or 3 damage if you hold five or more cards.]]></LOCALISED_TEXT>
    <LOCALISED_TEXT LanguageCode="fr-FR"><![CDATA[La Coupure de papier inflige 1 blessure à une créature ciblée, ou 3 si vous avez au moins cinq cartes en main.]]></LOCALISED_TEXT>
    <LOCALISED_TEXT LanguageCode="de-DE"><![CDATA[Der Papierschnitt fügt einer Kreatur deiner Wahl 1 Schadenspunkt zu, oder 3, falls du fünf oder mehr Karten hältst.]]></LOCALISED_TEXT>
    <SFX text="TARGET_BLUNT_PLAY" />
    <TARGET tag="CARD_QUERY_CHOOSE_CREATURE" definition="0" compartment="0" count="1" />
    <TARGET_DEFINITION id="0">
      local choice = ClearFilter()
      choice:Add(FE_TYPE, OP_IS, CARD_TYPE_CREATURE)
    </TARGET_DEFINITION>
    <RESOLUTION_TIME_ACTION>
      local chosen = EffectDC():Get_Targets(0) and EffectDC():Get_Targets(0):Get_CardPtr(0)
      if chosen then
        local depth = EffectController():Hand_Count() &gt;= 5 and 3 or 1
        EffectSourceLKI():DealDamageTo(depth, chosen)
      end
    </RESOLUTION_TIME_ACTION>
    <AI_SIMPLIFIED_TARGETING compartment="0" hint="HINT_ENEMY_ONLY" />
  </SPELL_ABILITY>
  <AI_AVAILABILITY type="window" window_step="declare_blockers" />
  <AI_AVAILABILITY type="in_response" response_source="1" />
  <AUTHOR><![CDATA[Cardstock]]></AUTHOR>
  <EDITORS><![CDATA[Cardstock]]></EDITORS>
  <DATE><![CDATA[25-12-26]]></DATE>
</CARD_V2>
