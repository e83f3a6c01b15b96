name: Report a mistake in a card
description: Tell us of a card that is wrong or missing. You need no git.
title: "Card: "
body:
  - type: markdown
    attributes:
      value: A file records the card exactly as printed, misprints included. Errata and rulings are not recorded.
  - type: input
    id: card
    attributes:
      label: Card
      description: Its name with the code and number from its lower left corner, or its id.
      placeholder: Pulpling SAMPLE 1, or sample/en-US/001
    validations:
      required: true
  - type: input
    id: variant
    attributes:
      label: Language and foil
      description: Leave this out if the id says it.
      placeholder: German, reverse holo
  - type: textarea
    id: mistake
    attributes:
      label: What is wrong
      description: What does the data say, and what is printed on the card?
      placeholder: The data has 60 HP, but the card has 70.
    validations:
      required: true
  - type: textarea
    id: evidence
    attributes:
      label: Evidence
      description: Drop in a photo or scan in which it can be read, or link to one.
    validations:
      required: true
