import { compare, Fields, kw, Tuple, ValueMap } from 'fieldchain';

const show = (code, value) => console.log(`  ${code.padEnd(54)}`, value);

console.log("A class:  class Pizza extends Fields.name.size('large') {}");
class Pizza extends Fields.name.size('large') {}
const pizza = new Pizza('Pepperoni');
show("pizza = new Pizza('Pepperoni')", pizza);
show("new Pizza('Hawaii', kw({ size: 'small' }))", new Pizza('Hawaii', kw({ size: 'small' })));
show(
  "pizza.equals(new Pizza({ name: 'Pepperoni' }))",
  pizza.equals(new Pizza({ name: 'Pepperoni' })),
);
show("pizza.copy({ size: 'small' })", pizza.copy({ size: 'small' }));
try {
  new Pizza('Hawaii', kw({ sise: 'small' }));
} catch (error) {
  show("new Pizza('Hawaii', kw({ sise: 'small' }))", error.message);
}

console.log('\nAn inline record:');
show('Fields.x.y(1, 2)', Fields.x.y(1, 2));
const places = new ValueMap([[Fields.x.y(0, 0), 'home']]);
show("places = new ValueMap([[Fields.x.y(0, 0), 'home']])", places);
show('places.get(Fields.x.y(0, 0))', places.get(Fields.x.y(0, 0)));

console.log('\nA tuple in place of an array:  class Pair extends Tuple.a.b {}');
class Pair extends Tuple.a.b {}
const pair = new Pair(2, 1);
show('pair = new Pair(2, 1)', pair);
show('[pair[0], pair.b]', [pair[0], pair.b]);
show('JSON.stringify(pair)', JSON.stringify(pair));
show('[pair, new Pair(1, 9)].sort(compare)', [pair, new Pair(1, 9)].sort(compare));
