import { anyOf } from '../dxf/layer-names';

/** Places that people pass through or keep things in. Beside another name in one open space, they are left out. */
export const namesMinorRoom = anyOf(`
  hall hallway corridor corr passage landing entry entrance foyer vestibule porch closets? clos? clst wic cupboard cpd
  wardrobe robe coats cloaks? cloakroom linen lin pantry larder store storage stor shaft riser wc toilets? toil shower
  stairs? stairwell staircase lifts? elevators?
  *flur diele gang windfang eingang abstell* garderobe treppe treppenhaus aufzug dusche
  couloir degagement dgt entree palier placard cellier rangement escalier ascenseur
  degt porche abri pl pasillo distribuidor vestibulo recibidor armario despensa trastero aseo escalera ascensor corredor circ lavabo
  corridoio ingresso disimpegno ripostiglio hal overloop berging kast korytarz коридор прихожая кладовая
  走廊 过道 玄关 玄関 廊下 楼梯间? 电梯 階段 押入 収納 納戸 복도 현관`);

const namesMainRoom = anyOf(`
  *rooms? rm bed bedrm bdrm master living lounge sitting family dining diner kitchen kitchenette breakfast nook snug den
  study library offices? bath ensuite suite powder utility util laundry garage workshop studio gym nursery guest
  conservatory attic loft cellar basement balcony terrace patio deck verandah? reception lobby meeting conference
  lab laboratory canteen cafe cafeteria restaurant bar shop warehouse archive server ward waiting lockers? janitor
  auditorium theatre theater gallery atrium
  *zimmer *raum *kuche *kueche *buro *buero bad wohnen schlafen essen kochen kind eltern gast arbeiten ankleide hwr
  keller *lager technik werkstatt balkon terrasse empfang besprechung *saal
  chambre sejour repas bains lingerie dressing mezzanine salon cuisine a?cuis labo salle sdb bureau buanderie cave atelier balcon accueil
  dormitorio habitacion sala comedor cocina bano oficina despacho estar lavadero garaje terraza aula almacen
  quarto dorm jantar cozinha banheiro bho escritorio varanda garagem camera soggiorno cucina bagno ufficio pranzo
  *kamer keuken kantoor *rum *rom kok køkken kjøkken stue *værelse kontor *værksted *huone keittio
  pokoj kuchnia łazienka sypialnia biuro комната спальня кухня гостиная кабинет ванная санузел офис
  *[室厅廳房間间] l?dk リビング キッチン ダイニング トイレ *[실방]`);

export const namesRoom = (text: string): boolean => namesMainRoom(text) || namesMinorRoom(text);

/** Words of notes, titles and level marks. */
const isProse = anyOf(`
  see refer provide to be is are with w by per at on in from under over above below between typ typical min max nts
  notes? plans? scale sections? elevations? details? legend key drawing sheet level lvl ffl ssl up dn down north
  siehe uber unter grundriss schnitt ansicht massstab maßstab legende okff okf ok uk brh rh
  voir coupe echelle niveau ver escala planta nivel corte sube baja pianta план *平面図* *平面图*`);

/** What is in a room, or on its floor. */
const namesThing = anyOf(`
  doors? windows? walls? floor ceiling clg roof slab beam column hatch access sink fan vent drain tub basin cabinets?
  units? counter worktop island table desk sofa chair shelf shelves rail light heater machine tank panel screen tray
  fridge ref oven range hob washer dryer fireplace opening existing new proposed void ramp slope
  carpet tiles? tiled vinyl timber wood hardwood concrete laminate parquet
  *tur *tuer *fenster *wand *decke fliesen parkett teppich estrich laminat porte fenetre carrelage puerta ventana`);

const NUMBER = String.raw`\d+(?:[.,]\d+)*`;
const AREA = new RegExp(
  String.raw`(?:\b\p{L}{1,6} ?[:=] ?)?${NUMBER} ?(?:[mм][2²]|㎡|qm|mq|sq\.? ?(?:m|ft)\.?|ft[2²]|s\.?f\.?|帖|畳)(?!\p{L})`,
  'giu',
);
const LENGTH = String.raw`${NUMBER}(?: ?(?:mm|cm|m|ft)(?![a-wyz])|['’](?:[- ]?\d+)?)?(?: ?\d/\d+)?(?:["”]|'')?`;
const SIZE = new RegExp(`${LENGTH} ?[x×*] ?${LENGTH}`, 'gi');
const ROOM_NUMBER = /^(?:\p{Lu}{1,2}[-. ]?)?\d{1,4}(?:[-.]\d{1,3}){0,2}\p{L}?$/u;

const LONGEST_LINE = 120;
const LONGEST_NAME = 40;
const MOST_WORDS = 5;

export interface LabelLine {
  /** Without any area or size. */
  text: string;
  kind: 'words' | 'number' | 'measure';
  hasArea: boolean;
}

export function labelLine(written: string): LabelLine {
  if (written.length > LONGEST_LINE) return { text: written, kind: 'words', hasArea: false };
  const closedUp = /^(?:\p{L} ){2,}\p{L}\.?$/u.test(written) ? written.replaceAll(' ', '') : written;
  const arealess = closedUp.replace(AREA, '');
  const text = arealess
    .replace(SIZE, '')
    .replace(/[([]\s*[)\]]/g, '')
    .replace(/^[\s,;–-]+|[\s,;–-]+$/g, '');
  const hasArea = arealess !== closedUp;
  if (ROOM_NUMBER.test(text)) return { text, kind: 'number', hasArea };
  const isMeasure = !/\p{L}/u.test(text) || /[=±°Ø@]|[:+] ?\d|\d ?(?:['"’”%]|[cm]?m\b)/.test(text);
  return { text, kind: isMeasure ? 'measure' : 'words', hasArea };
}

/** `unknown` may be a name that is not listed here, or anything else. */
export type Reading = 'room' | 'unknown' | 'thing' | 'note';

export function readingOf(text: string): Reading {
  const words = text.split(/[\s/]+/).filter((word) => /\p{L}/u.test(word));
  if (text.length > LONGEST_NAME || words.length > MOST_WORDS || /[:!?]/.test(text)) return 'note';
  // As in "W.I.C." and "Walk-in closet".
  const plain = text
    .replace(/(?<=(?<!\p{L})\p{L})\./gu, '')
    .replace(/\b(walk|built|check|wash)[- ](in|up)\b/gi, '');
  if (isProse(plain)) return 'note';
  if (namesThing(plain) && !namesRoom(words.at(-1) ?? '')) return 'thing';
  if (namesRoom(plain)) return 'room';
  return /\p{L}{3}|[\u2e80-\ud7ff]{2}/u.test(plain) ? 'unknown' : 'thing';
}

const isShortWord = anyOf(
  'one two bed gym den lab bar bad hal car way sun mud wet dry box clo lin and the no of de la du del und',
);

/** Drawings shout. Short words stay in capitals unless they are known, as most are initials: WC, TV, IT. */
export function asName(text: string): string {
  const name = text.replace(/^([^.]*\p{L}{5})\.$/u, '$1');
  if (name.replace(/\bNo\b|ß/g, '') !== name.replace(/\bNo\b|ß/g, '').toUpperCase()) return name;
  return name.replace(/[\p{L}\p{M}'’]+/gu, (word) =>
    word.length > 3 || isShortWord(word) ? word[0] + word.slice(1).toLowerCase() : word,
  );
}

/** Of a layer, a block or an attribute's tag. */
export const isForRooms = anyOf(`
  rooms? room(?:names?|tags?|labels?|numbers?|no|num|te?xt) rm rmname spaces? areas? zones? raum* raeume pieces? locaux
  locales? locali ambientes? ruimtes? помещени* *房间* *室名*`);

export const isForOtherText = anyOf(`
  dims? dimensions? dimline *bemassung* cotes? cotas? doors? *tuer(?:en)? turen windows? *fenster* glaz furn furniture
  *mobel* moebel* fixt* equip* eqpm appliances? elec electric* elektr* lighting plumb* hvac grids? axis achsen?
  title* ttlb border legend* revisions? defpoints *标注* *寸法*`);

/** Attributes of a room's tag that are neither its name nor its number. */
export const isForOtherFacts = anyOf(`
  area sqft sf *flache *flaeche surface perimeter umfang height *hohe *hoehe finish* floor boden* *belag wall ceiling
  occup* volume level dept department`);
