import { readFileSync, readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { NodeHost } from '../../../../src/host/node/host.ts';
import { runRaw } from '../../support/run.ts';

const read = (file) => readFileSync(`tests/cases/${file}`, 'utf8');

test.each(readdirSync('tests/cases').filter((file) => file.endsWith('.ts')))(
  '%s prints what Node prints',
  async (file) => {
    const { logs, findings } = await runRaw(read(file));
    expect(findings.filter(({ kind }) => kind !== 'main-stall')).toEqual([]);
    expect(logs.map((log) => `${log.text}\n`).join('')).toBe(read(file.replace(/ts$/, 'out')));
  },
);

test('a sample finds no symbol on Object.prototype', async () => {
  const host = new NodeHost();
  const { logs } = await host.run(
    'console.log(Object.getOwnPropertySymbols(Object.prototype).length)',
  );
  await host.close();
  expect(logs.map(({ text }) => text)).toEqual(['0']);
});
