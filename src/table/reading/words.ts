// The words that the reader knows, in English and a few other languages. They are in small letters,
// and each but a label also stands for its plural in -s. Those about hazards are in mixing/words.ts.

const MEASURE = 'volume vol mass weight volumen objętość masse gewicht объем объём 体积 容量';
const QUANTITY = `quantity quantities qty menge quantité cantidad quantità quantidade ilość количество 数量`;
const REORDER = 'min minimum reorder threshold par mindestmenge mindestbestand';
const THRESHOLD = `${REORDER} max maximum limit capacity kapazität capacité capacidad capacità pojemność`;
const RATE = `price cost rate preis prix precio prezzo prijs cena цена density dichte conc
  concentration konzentration stężenie molarity molar molecular atomic formula mw`;
const PACK = `pack package packing bottle vial tube can drum box boxes bag jar case carton keg cask
  tin jug bucket canister tub pouch sack
  flasche flaschen gebinde butelka`;
const SIZE = 'size each größe flaschengröße gebindegröße';

export const WORDS = {
  // In headings.
  measure: MEASURE,
  amount: `${MEASURE} ${QUANTITY} amount amt 量`,
  /** Amounts, or counts of packs. */
  quantity: QUANTITY,
  /** Amounts too, but too often something else to decide between columns. */
  stock: `stock left remaining remainder available hand balance needed required current actual level received have fill content store
    bestand rest restmenge reste restant existencia stan pozostało`,
  /** Of several amounts, the one that there is to pour. */
  rest: `net netto nett neto nette remaining remainder remain left leftover closing ending after
    balance available hand current actual counted rest restmenge restbestand endbestand nettogewicht übrig nachher
    reste restant restante residuo rimanenza pozostało остаток нетто`,
  /** Amounts that are not what there is. */
  limit: `${THRESHOLD} size nominal initial original target headspace ullage reserved difference variance
    größe flaschengröße gebindegröße differenz`,
  /** Amounts that go into the reckoning of what there is. */
  reckoning: `gross brutto brut bruto lordo tare tara full empty opening start starting beginning before used
    consumed issued sold ordered anfangsbestand bruttogewicht vorher verbraucht verbrauch`,
  /** Amounts that a stock is only measured against. */
  threshold: THRESHOLD,
  reorder: REORDER,
  /** Above percentages, they say how much of the amount is there. */
  share: 'full fill filled level left remaining used empty voll füllstand rest plein lleno',
  /** So much for each unit. The unit in such a heading does not make it an amount. */
  rate: RATE,
  otherNumber: `${RATE} id no nr lp pos number index row code sku lot batch cas year date expiry shelf
    room ph abv vintage phone tel ext purity dilution temperature temp`,
  /** Their numbers are the amounts only for want of any others. */
  numberLabel: 'tank vat bin rack hive age day week step ibu brix proof point grade score',
  pack: PACK,
  /** Packs too, but as often the containers that are to be filled. */
  vessel: 'container packet',
  size: SIZE,
  packSize: `${PACK} ${SIZE} opakowanie`,
  count: `${PACK} count pcs piece unit anzahl stück szt sztuk liczba`,
  name: `name substance chemical reagent material liquid ingredient product item sample compound stoff
    substanz bezeichnung nom nombre nome nazwa substancja название 名称 名前`,
  description: 'description',
  contents: 'content description waste inhalt contenu contenido contenuto zawartość',
  inAnyHeading: 'value number num nr net nominal n x',
  otherHeading: 'what source value',
  /** Text that tells of a substance and is not its name. */
  aside: `supplier vendor manufacturer brand company maker owner user your email person staff lieferant hersteller fournisseur
    proveedor dostawca producent destination dest group category class hazard location note comment
    remark`,
  person: 'owner user person staff initials who by',
  /** Rows of one name that differ under these are not one substance. */
  strength: `strength conc concentration molarity normality dilution purity assay grade quality percent
    percentage abv proof ph potency konzentration reinheit qualität gehalt titre pureté qualité teneur
    concentración pureza grado calidad concentrazione purezza stężenie czystość концентрация 浓度 濃度 纯度`,
  unit: 'unit uom einheit unité unidad jednostka jm 单位',
  /** Units that do not convert. */
  otherUnit: 'barrel bbl firkin hogshead bushel dram cwt gtt mol mmol µmol μmol umol nmol pmol',
  /** These are units only in brackets. */
  looseUnit: `${PACK} peck gill pt stone grain ft yd cu cubic drop piece pc unit scoop shot dash iu u`,

  // In the names of rows.
  total: `total tot totale totali subtotal sum suma somme soma summa summe zwischensumme gesamtsumme
    endsumme gesamt insgesamt gesamtmenge gesamtvolumen gesamtgewicht gesamtmasse gesamtbedarf razem
    łącznie ogółem totaal totalt celkem összesen yhteensä toplam итого всего overall altogether together zusammen kokku
    合計 合计 总计 小計 小计 σ`,
  subtotal: 'sub subtotal sous running zwischensumme 小計 小计',
  /** A fact about the whole table, as in "Page 2" or "Bottle size". */
  label: `recipe inventory stocktake list report summary order version revision page week plate
    protocol run experiment project lab room size capacity count operator author by date printed updated
    created checked prepared approved makes holds yield serves servings portions guests people batch phone tel
    scale factor budget price cost limit target margin extra overage container containers bottles cans jars drums
    reactions average mean grand rezept
    inventur seite datum stand flaschengröße endvolumen`,
  /** In a label or a sum, but in the names of substances too. */
  vague: `per final combined whole all everything mix mixture mastermix blend pool reaction result net
    gross spare safety waste loss reserve
    ansatz`,
  month: `january february march april may june july august september october
    november december jan feb mar apr jun jul aug sep sept oct nov dec`,
  /** What stands in a heading's brackets and is no unit. */
  remark:
    'approx approximate est avg cold warm hot fresh dry wet new old open raw before after now today',
  /** Before an amount, they make a sentence of the line: "Punch for 20 L". */
  leadIn: 'for in into between among across to of have use is are holds makes serves yields',
  /** Numbers in words. */
  countWord: 'half quarter one two three four five six seven eight nine ten twelve dozen couple',
  filler: 'for of the in per with as at to on it and incl including plus no',

  /** Alone in a cell, they say that a row's substance is there no more. */
  gone: 'empty emptied disposed discarded depleted leer entsorgt vide vacío',

  /** What people write for an amount that they do not have. */
  noAmount: `na nan null none nil tbd unknown inf infinity trace empty full half some lots plenty little
    low out missing gone leer voll brak vide`,
} as const;
