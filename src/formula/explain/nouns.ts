const words = (text: string): Set<string> => new Set(text.split(/\s+/));

/** What people who draw call their values. One of these is taken as a name wherever it stands. */
const QUANTITIES = words(`angle bands brightness centre center colour color count counter depth disc distance distance²
  edge ellipse field glint glow halo haze height hue light mask noise offset outline peaks phase radius rays rings root scale
  shade shadow shine size slope speed spiral stripes sum thickness wave wedges width`);
const DETERMINERS = words('a an the its their one into makes');
/** What follows one of these is mentioned in passing. */
const PREPOSITIONS =
  words(`about above across along and around at behind below beside between by down for from in inside
  like near of off on or out over past round than that through to under until up where which with`);
const VAGUE = words(
  'is are has next other same last first frame middle nearer point place red green blue each one two more less all',
);

/** The thing that a comment says is being computed, if that is plain: "each has a waving hem" gives "hem". */
export function nounOf(comment: string): string | undefined {
  const phrase = comment.toLowerCase().replace(/^\W*(?:(?:and|or|then|so) )+/, '');
  const tokens = phrase.match(/[\p{L}²']+|[,:.;]/gu)?.slice(0, 12) ?? [];
  const stop = tokens.findIndex((token) => PREPOSITIONS.has(token) || /^[,:.;]$/.test(token));
  const lead = stop < 0 ? tokens : tokens.slice(0, stop);
  const noun = lead.findLast((word) => QUANTITIES.has(word)) ?? afterDeterminer(lead) ?? '';
  return /^[a-z]{3,10}²?$/.test(noun) && !VAGUE.has(noun) ? noun.replace('²', 'Sq') : undefined;
}

/** The last word of the first noun phrase, which ends at a verb such as "is" or "flows". */
function afterDeterminer(tokens: readonly string[]): string | undefined {
  const start = tokens.findIndex((token) => DETERMINERS.has(token));
  if (start < 0) return undefined;
  const phrase = tokens.slice(start + 1);
  const verb = phrase.findIndex((word, index) => index > 0 && (DETERMINERS.has(word) || /[^']s$/.test(word)));
  return phrase[(verb < 0 ? phrase.length : verb) - 1];
}
