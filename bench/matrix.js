// Measures the cells of one way to declare a class, or those that match a pattern, and prints their ratios as JSON.
import { cellsOf } from './jobs/matrix.js';
import { crowd, measure } from './measure.js';

const [way, pattern] = process.argv.slice(2);

// Classes with the same names share their generated code, and their hidden classes.
const withOwnNames = (jobs, serial) =>
  JSON.parse(JSON.stringify(jobs).replace(/\b[xy]\b/g, `$&${serial}`));

function ratioOf(jobs, roundTime) {
  const times = measure(jobs, { batch: 200, rounds: 3, roundTime, warmTime: 6 * roundTime });
  return times.fieldchain / times['hand-written'];
}

// So short a time may end before the compiler has finished, so a cell that is far from its twin gets longer ones.
function settledRatioOf(jobs) {
  const ratio = ratioOf(jobs, 2);
  return ratio > 0.8 && ratio < 5 ? ratio : ratioOf(jobs, 12);
}

crowd(['fieldchain']);
const cells = cellsOf(way)
  .filter(({ option, body, operation }) => `${operation}, ${option}, ${body}`.match(pattern))
  .map(({ jobs, ...cell }, at) => ({ ...cell, ratio: settledRatioOf(withOwnNames(jobs, at)) }));
console.log(JSON.stringify(cells));
