// Measures one case, in a process of its own, and prints its figures as JSON.
import { CASES } from './cases.js';
import { crowd, measure } from './measure.js';

const { jobs, size, batch, fresh, rounds, alone } = CASES[process.argv[2]];
const contenders = jobs(size);
if (!alone) crowd([...new Set(['fieldchain', ...Object.keys(contenders)])]);
console.log(JSON.stringify(measure(contenders, { batch, fresh, rounds })));
