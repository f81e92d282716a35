// Every runtime's console has to print logging.txt.
import { extend, field, Fields, Tuple } from 'fieldchain';

class Node extends Fields.value.next(null) {}
class Login extends Fields.user.password(field({ hidden: true })) {}
class Failure extends extend(Error).code.message {}

const loop = new Node(1);
loop.next = loop;

console.log(new Node(1, new Node(2)));
console.log(Tuple.a.b(1, 2));
console.log(new Login(7, 'secret'));
console.log(loop);
console.log(Fields.a.b(1));
console.log(new Failure(1, 'gone').stack.split('\n')[0]);
