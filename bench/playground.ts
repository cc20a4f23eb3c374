import { KERNELS, type KernelName } from './lab/kernels.ts';
import type { Times } from './lab/race.ts';
import { labScript } from './support/bench.ts';
import { BRIEF_LOADS, UNTUNED, type Load } from './support/loads.ts';
import { ms, target, times } from './support/report.ts';
import { rest, runSource } from './support/sandbox.ts';
import type { Suite, Table } from './support/suite.ts';

const sample = (lab: string, kernel: KernelName, load: Load): string => `
import { createPool, parallelMap } from 'threadline/parallel';

const kernel = ${String(KERNELS[kernel])};
const warm = (items) => parallelMap(items, kernel, { workers: 2 });
const cold = (items) => {
  const pool = createPool({ workers: 2 });
  return parallelMap(items, kernel, { pool }).finally(() => pool.close());
};

(0, eval)(${JSON.stringify(lab)});
const load = ${JSON.stringify(load)};
console.log(JSON.stringify(await raceBareWorkers('${kernel}', load, { warm, cold })));`;

export default {
  title: 'speed-up of two workers over Array.map, in a sample whose timeline is being drawn',
  needsSite: true,
  async run(bench) {
    const lab = await labScript('playground');
    const page = await bench.visit(await bench.newPage(), 'playground/');
    const table: Table = [
      ['Load', 'Kernel', 'Array.map', 'parallelMap', 'Target', 'Bare workers', 'New pool'],
    ];
    for (const load of BRIEF_LOADS) {
      for (const kernel of ['sqrt', 'table', ...UNTUNED] as const) {
        await rest(page);
        const { logs } = await runSource(page, sample(lab, kernel, load));
        const { loop, warm, bare, cold } = JSON.parse(logs[0]!) as Times;
        const [ours, ...others] = [warm!, bare!, cold!].map((time) => loop! / time);
        const verdict = target(`${load.target}×`, ours! >= load.target);
        table.push([load.name, kernel, ms(loop!), times(ours!), verdict, ...others.map(times)]);
      }
    }
    return [table];
  },
} satisfies Suite;
