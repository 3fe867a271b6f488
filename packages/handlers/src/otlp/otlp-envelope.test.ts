import { expect, it } from 'vitest';
import { envelope } from './otlp-envelope.ts';

it("keeps the order, and gives today's resource to a record that was spooled without one", () => {
  const packets = ['"a"\n1', '"a"\n2', '"b"\n3', '"b"\n4\n[{"key":"v","value":1}]', '"a"\n5'];
  const { resourceLogs } = JSON.parse(envelope('[{"key":"v","value":2}]', packets));
  const scopes = ({ scopeLogs }) =>
    scopeLogs.map(({ scope, logRecords }) => scope.name + logRecords).join(' ');
  expect(resourceLogs.map((logs) => [logs.resource.attributes[0].value, scopes(logs)])).toEqual([
    [2, 'a1,2 b3'],
    [1, 'b4'],
    [2, 'a5'],
  ]);
});
