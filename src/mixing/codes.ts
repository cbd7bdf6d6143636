// The field's standard codes for hazards, which are known by their shape.
import { anyOf } from './patterns.js';

/** CLP's hazard classes as labels and data sheets shorten them: "Flam. Liq. 2". */
const CLP_SHORT_FORMS = String.raw`\b(flam|ox|pyr|press)\.?_(liq|sol|gas|aerosol) \bacute_tox
  \b(skin|eye|met|resp)\.?_(corr|irrit|dam\b|sens\b) \b(muta|carc|repr|expl|aerosol|ozone)\.?_[1-3][ab]?\b
  \bstot_[sr]e\b \basp\.?_(tox|haz) \baquatic_(acute|chronic) \b(water|self)_react \bself_heat
  \borg\.?_perox \b(unst|desen)\.?_(expl|gas) \bexpl\.?_unst ^lact\.$ \bed_(hh|env)_[12]\b \bvpv[bm]\b`;

/** "07 01 04", in one of the list's 20 chapters. Written in any other way, it needs its star. */
const EUROPEAN_WASTE = String.raw`(?<![\d.]_)\b(0[1-9]|1\d|20)(\s(0[1-9]|1[0-4])\s\d\d\b(?!_\d)|[.-]?[01]\d[.-]?\d\d_\*)`;

/** H272, EUH031, GHS05, UN 1090, "ADR 5.1", and the hazardous properties of waste, HP1 to HP15. */
export const CODES = String.raw`\b(eu)?h[234]\d\d[dfi]{0,2}\b \beuh0\d\d\b \bghs_0\d\b \bun_\d{4}\b
  \b(adr|imdg)_[1-9]\b \bclass_([389]|[1-6]\.[1-6])\b
  \bhp_(1[0-5]|[1-9])\b ${CLP_SHORT_FORMS} ${EUROPEAN_WASTE}`;

/** The ranges of the D, F, K, P and U lists. Several codes may stand with nothing between them. */
const US_WASTE = /\b((?!.000)(D0([0-3]\d|4[0-3])|F0[0-3]\d|K[01]\d\d|P[0-2]\d\d|U[0-4]\d\d))+\b/i;
const LIKE_US_WASTE = /\b[a-z]\d{3}\b/i;
/** D001 to D003 and F001 to F005 are common wastes, and may well stand in that order. */
const LONGEST_RUN_OF_CODES = 5;
const headsIds = anyOf('<(id|sku|no|number|item|product|part|sample|lot|batch|drum|bottle)>');

/** 3, 5.1, 1.4S and "8 (6.1)". The dot may be a decimal comma. */
const TRANSPORT_CLASSES = /^\(?[1-9]([.,][1-6])?[A-S]?\)?([ ,;+/(]+[1-9](\.[1-6])?\)?){0,3}$/i;
const UN_NUMBER = /^(NA ?|ID ?)?[0-389]\d{3}$/i;
const PACKING_GROUP = /^I{1,3}$/;
/** These are too short to count by themselves: a Class may be "Premium", and a UN may be "kg". */
const headsTransport =
  anyOf(`<(class|klasse|classe|clase|klasa|div(ision)?|un|onu|dot|iata|imo|rid|pg)>
  subsid sub_risk placard ^(transport|shipping|primary)$`);

export function hasUsWasteCode(text: string): boolean {
  return US_WASTE.test(text);
}

/** Shelves (A001, D002) and serial numbers (P001, P002, P003) have the same shape. */
export function holdsUsWasteCodes(heading: string, texts: readonly string[]): boolean {
  const codes = texts.filter(hasUsWasteCode);
  if (codes.length === 0) return false;
  const others = texts.filter((text) => LIKE_US_WASTE.test(text) && !hasUsWasteCode(text));
  const mayBeSerial = headsIds(heading) || texts.length > LONGEST_RUN_OF_CODES;
  return codes.length >= others.length && !(mayBeSerial && countsTheRows(texts));
}

function countsTheRows(texts: readonly string[]): boolean {
  const first = Number(texts[0].slice(1));
  const isNext = (text: string, row: number): boolean =>
    text[0] === texts[0][0] && Number(text.slice(1)) === first + row;
  return texts.length > 1 && texts.every(isNext);
}

/** Bare transport classes, UN numbers or packing groups, under a heading that people give them. */
export function holdsTransportCodes(heading: string, texts: readonly string[]): boolean {
  if (!headsTransport(heading)) return false;
  const isCode = (text: string): boolean =>
    TRANSPORT_CLASSES.test(text) || UN_NUMBER.test(text) || PACKING_GROUP.test(text);
  const codes = texts.filter(isCode);
  const otherNumbers = texts.filter((text) => /^\d/.test(text) && !isCode(text));
  return codes.length > otherNumbers.length;
}
