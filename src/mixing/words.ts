// The words that tell of hazards, or ask that a substance be kept alone.

/** A test for any of these patterns. White space stands between them, and `_` for a space in one. */
function anyOf(patterns: string): (text: string) => boolean {
  // With the flag i, the search of a long list takes many times as long.
  const pattern = new RegExp(patterns.split(/\s+/).join('|').replaceAll('_', '[ -]?'), 'u');
  return (text) => pattern.test(text.toLowerCase().replaceAll('_', ' '));
}

/** A hazard by its name or its code, in a cell or in a heading. Most are stems, for the sake of compounds. */
const HAZARDS = String.raw`hazard dangerous flammab combustib pyrophoric explosi oxidi[sz] (?<!anti_)oxidant
  corrosi caustic toxi[cnq] poison irritant harmful harmless carcinogen radioactiv reactiv halogenated
  entzünd entflamm brennbar brandförder oxidierend ätzend giftig toxisch reizend comburant comburente
  inflamable infiammabil tóxic łatwopal żrąc utleniaj toksyczn 易燃 氧化剂 腐蚀 有毒 引火性 腐食 酸化性
  ^(acid(s|ic)?|alkali(s|ne)?|säuren?|laugen?|danger|gefahr)$
  \b(eu)?h[234]\d\d[dfi]{0,2}\b \bghs_0\d\b \bun_\d{4}\b`;
export const namesHazard = anyOf(HAZARDS);

/** The heading of a column that gives each substance's hazard. */
const introducesHazards =
  anyOf(String.raw`danger \brisks?\b compatib allerg signal_wor[dt] pi[ck]togram
  \b(ghs|clp|adr|imdg|dg|tdg|nfpa|hmis|whmis|lgk)\b \b(dot|un|storage)_(class|group|code)
  \bun_(no|nr|number|nummer)\b \bh_(codes?|phrases?|statements?|sätze)\b ^(bases?|health|fire|instability)$
  gefahr gefähr lagerklasse gevaar risque riesgo peligr perigo pericol zagroż niebezp опасн 危险 危険`);

/** In a heading or in a cell: whatever it is said of is to share with nothing. */
const ALONE = String.raw`\b(alone|on_its_own|own_(container|bottle)|by_itself)\b
  \b(do_not|don.?t|never|no)_(mix|combine)\b incompatib(le|ility|ilities) \breacts_with
  \b(apart|separate)_from \ballein nicht_mischen unverträglich ne_pas_mélanger no_mezclar nie_mieszać`;
const saysAlone = anyOf(ALONE);

/** The same in a cell. As a heading, it may stand above classes just as well as above ticks. */
const APART = String.raw`^(apart|separate(ly)?|segregate|isolate)\W*$
  \b(keep|store|pack)_(it_)?(apart|separate|isolated) getrennt osobno à_part por_separado`;
const saysApart = anyOf(APART);

/** These count only in a heading. A remark is more often "keep away from light". */
const headsAlone = anyOf(String.raw`\baway_from \bavoid\b`);
const headsApart = anyOf(String.raw`\b(apart|separate(ly)?|separation|isolation|solo)\b segregat`);

/** A heading under which it is a "no" that asks to be kept alone. */
const headsMayMix = anyOf(
  String.raw`\b(can|may|ok_to|safe_to)_(be_)?(mix|share|combine) \bmixable`,
);

/** One search takes half the time of three. */
export const tellsOfHazard = anyOf(`${HAZARDS} ${ALONE} ${APART}`);

const CLASS_WORDS = `class classes classification category categories group type family klasse kategorie
  gruppe classe catégorie groupe clase categoría grupo klasa kategoria grupa`;
/** Above names for kinds of substance, which need not be hazards. */
export const headsClasses = anyOf(
  String.raw`(?<!\p{L})(${CLASS_WORDS.split(/\s+/).join('|')})s?(?!\p{L})`,
);

export function headsHazards(heading: string): boolean {
  return namesHazard(heading) || introducesHazards(heading) || wishIn(heading) !== undefined;
}

/** What a heading asks of each row: "Alone?", "Keep apart?" or "May it mix?" */
export function wishIn(heading: string): 'alone' | 'apart' | 'mayMix' | undefined {
  if (saysAlone(heading) || headsAlone(heading)) return 'alone';
  if (saysApart(heading) || headsApart(heading)) return 'apart';
  return headsMayMix(heading) ? 'mayMix' : undefined;
}

/** "Keep separate" or "do not mix", as a cell has it. */
export function asksAlone(text: string): boolean {
  return saysAlone(text) || saysApart(text);
}
