// Writes the table of legal channels from wireless-regdb's binary file, which Debian's package of that name installs.
// Usage: node scripts/regulatory.mjs /lib/firmware/regulatory.db RELEASE-DATE > src/plan/catalogues/regulatory.json
import { readFileSync } from 'node:fs';

const [path, date] = process.argv.slice(2);
const db = path && readFileSync(path);
if (!date || db.toString('latin1', 0, 4) !== 'RGDB' || db.readUInt32BE(4) !== 20)
  throw new Error('Name a regulatory.db of format 20, and the date of its release.');

const [NO_OFDM, RADAR, LISTEN_ONLY, JOINS_NEIGHBOURS] = [1, 4, 8, 16];
const pointerAt = (offset) => 4 * db.readUInt16BE(offset);

function ruleAt(offset) {
  const flags = db[offset + 1];
  const [lowMhz, highMhz, widestMhz] = [4, 8, 12].map((field) => db.readUInt32BE(offset + field) / 1000);
  // The database is written for clients. At 6 GHz they listen first wherever indoor APs may send.
  const isUsable = !(flags & NO_OFDM) && (!(flags & LISTEN_ONLY) || lowMhz >= 5925);
  if (!isUsable || lowMhz < 2400 || lowMhz > 7125) return [];
  const dbm = Math.floor(db.readUInt16BE(offset + 2) / 10) / 10;
  return [[lowMhz, highMhz, flags & JOINS_NEIGHBOURS ? 0 : widestMhz, dbm, flags & RADAR ? 1 : 0]];
}

const countriesByRules = new Map();
for (let entry = 8; pointerAt(entry + 2) !== 0; entry += 4) {
  const country = db.toString('latin1', entry, entry + 2);
  const list = pointerAt(entry + 2);
  const first = list + db[list] + (db[list] % 2);
  const rules = Array.from({ length: db[list + 1] }, (_, i) => ruleAt(pointerAt(first + 2 * i))).flat();
  const key = JSON.stringify(rules.sort(([a], [b]) => a - b));
  if (country !== '00') countriesByRules.set(key, [...(countriesByRules.get(key) ?? []), country]);
}

const regions = [...countriesByRules].map(
  ([rules, countries]) => `    {"countries":"${countries.join(' ')}","rules":${rules}}`,
);
console.log(`{
  "source": "wireless-regdb, ISC licence, copyright 2008 Luis R. Rodriguez, Johannes Berg and Michael Green",
  "date": "${date}",
  "columns": "lowest MHz, highest MHz, widest channel (0: as wide as adjoining such rules allow), dBm EIRP, radar",
  "regions": [
${regions.join(',\n')}
  ]
}`);
