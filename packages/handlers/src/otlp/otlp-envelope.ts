import { type Packet, packetOf } from '../transport/link.ts';

/**
 * The body of an OTLP request, as JSON. A packet has a scope's name and a log record, each as a line of JSON.
 * One from a spool may have a third line, with the attributes of the resource that it was logged under.
 */
export function envelope(resource: string, packets: Packet[]): Packet {
  const lines = packets.map((packet) => packet.split('\n'));
  const resourceLogs = runsOf(lines, 2).map(([own, ofResource]) => {
    const scopeLogs = runsOf(ofResource, 0).map(
      ([name, ofScope]) =>
        `{"scope":{"name":${name}},"logRecords":[${ofScope.map(([, record = '{}']) => record)}]}`,
    );
    return `{"resource":{"attributes":${merged(packetOf(resource), own)}},"scopeLogs":[${scopeLogs}]}`;
  });
  return `{"resourceLogs":[${resourceLogs}]}`;
}

/** Groups packets that agree in one line. Only neighbours go together, so that the records stay in order. */
function runsOf(packets: string[][], line: number): [string | undefined, string[][]][] {
  const runs: [string | undefined, string[][]][] = [];
  for (const packet of packets) {
    const last = runs.at(-1);
    if (last && last[0] === packet[line]) last[1].push(packet);
    else runs.push([packet[line], [packet]]);
  }
  return runs;
}

/** Today's attributes fill the gaps, so that one added for a server that demands it frees the backlog too. */
function merged(current: string, own: string | undefined): string {
  if (own === undefined) return current;
  const pairs: { key: string }[] = [...JSON.parse(current), ...JSON.parse(own)];
  return JSON.stringify([...new Map(pairs.map((pair) => [pair.key, pair])).values()]);
}
