import { resolve } from 'node:path';
import { fs } from './fs.ts';
import { intlZoneName } from './intl-zone-name.ts';

interface Period {
  from: number;
  offset: number;
  name: string;
}

/** The 64-bit block of a TZif file (RFC 8536): when each offset and abbreviation came into force. */
function readPeriods(file: Buffer): Period[] {
  const counts = (at: number): number[] => [0, 1, 2, 3, 4, 5].map((i) => file.readUInt32BE(at + 20 + i * 4));
  const first = counts(0);
  const header = 44 + [1, 1, 8, 5, 6, 1].reduce((size, width, i) => size + width * (first[i] ?? 0), 0);
  const [, , , changes = 0, types = 0] = counts(header);
  const typesAt = header + 44 + changes * 9;
  const period = (from: number, type: number): Period => {
    const nameAt = typesAt + types * 6 + file.readUInt8(typesAt + type * 6 + 5);
    const name = file.toString('latin1', nameAt, file.indexOf(0, nameAt));
    return { from, offset: file.readInt32BE(typesAt + type * 6), name };
  };
  const periods = [period(-Infinity, 0)];
  for (let i = 0; i < changes; i++) {
    periods.push(
      period(Number(file.readBigInt64BE(header + 44 + i * 8)), file.readUInt8(typesAt - changes + i)),
    );
  }
  return periods;
}

let loaded: { path: string; periods: Period[] } | undefined;

/** The abbreviation that the C library prints for `%Z`, such as CET. */
export function zoneName(seconds: number, offset: number): string {
  const zone = process.env.TZ?.replace(/^:/, '') ?? '/etc/localtime';
  const path = resolve(process.env.TZDIR ?? '/usr/share/zoneinfo', zone);
  if (loaded?.path !== path) {
    loaded = { path, periods: [] };
    try {
      loaded.periods = readPeriods(fs.readFileSync(path));
    } catch {
      // No zone files here, so Intl answers.
    }
  }
  // Past the file's last change, the latest period with this offset has the name.
  const period = loaded.periods.findLast((each) => each.from <= seconds && each.offset === offset);
  return period?.name ?? intlZoneName(seconds);
}
