import { LOADS } from './support/loads.ts';
import { target, times } from './support/report.ts';
import { geometricMean } from './support/rounds.ts';
import type { Suite, Table } from './support/suite.ts';

const WITHIN = 0.95;
const KERNELS = ['sqrt', 'imul', 'strings'] as const;

export default {
  title: 'speed-up over Array.map, beside workerpool and multithreading, on two workers',
  needsSite: false,
  async run(bench) {
    const rows: { label: string[]; speedUps: number[] }[] = [];
    let peers: string[] = [];
    for (const load of LOADS) {
      for (const kernel of KERNELS) {
        const page = await bench.lab('parallel');
        const { loop, ours, ...others } = await page.evaluate(
          ([kernel, load]) => parallelLab.againstPeers(kernel, load),
          [kernel, load] as const,
        );
        await page.close();
        peers = Object.keys(others);
        const speedUps = [ours!, ...Object.values(others)].map((time) => loop! / time);
        rows.push({ label: [load.name, kernel], speedUps });
      }
    }

    const table: Table = [['Load', 'Kernel', 'parallelMap', ...peers, 'Target']];
    const add = (label: string[], speedUps: number[], text: string, share: number): void => {
      const isMet = speedUps[0]! >= share * Math.max(...speedUps.slice(1));
      table.push([...label, ...speedUps.map(times), target(text, isMet)]);
    };
    for (const { label, speedUps } of rows) add(label, speedUps, 'within 5%', WITHIN);
    // The peers are slow on `imul` for a reason of its own, so it would flatter the lead.
    const withoutImul = rows.filter(({ label }) => label[1] !== 'imul');
    for (const [kernels, some] of Object.entries({ All: rows, 'Without imul': withoutImul })) {
      const means = some[0]!.speedUps.map((_, i) =>
        geometricMean(some.map((row) => row.speedUps[i]!)),
      );
      add(['Geometric mean', kernels], means, 'ahead', 1);
    }
    return [table];
  },
} satisfies Suite;
