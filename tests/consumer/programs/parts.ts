// A part whose constructor leaves no property behind, beside parts that have only methods.
import { Fields, mix } from 'fieldchain';

const noted: object[] = [];

class Noted {
  constructor() {
    noted.push(this);
  }
}
class Greets {
  greet() {
    return 'hello';
  }
}
class Counts {
  count() {
    return 2;
  }
}
class CountsAgain extends Counts {}
class Item extends mix(Fields.a, Greets, Noted, CountsAgain) {}

const item = new Item(1);
console.log(noted.length, noted[0] === item, item.greet(), item.count());
