import { field, Fields, fromDict, Tuple } from 'fieldchain';
import { parentPort } from 'node:worker_threads';

class Line extends Tuple.item(field({ type: String })).count(field({ type: Number })) {}

export class Order extends Fields.at(field({ type: Date })).lines(field({ type: [Line] })) {
  static line = (item, count) => new Line(item, count);
}

parentPort?.on('message', (data) => {
  const order = fromDict(Order, data);
  parentPort.postMessage(order.copy({ lines: [...order.lines, new Line('milk', 2)] }));
});
