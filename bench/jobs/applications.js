// Two larger programs. Each shares its logic with a twin, whose classes freeze and check in the same way.

const frozenTwin = (name, kind, fields, members = '') => `
  class ${name} {
    constructor(${fields}) {
      this.kind = '${kind}';
      ${fields.map((field) => `this.${field} = ${field};`).join(' ')}
      Object.freeze(this);
    }
    ${members}
  }`;

const NODES = {
  Lit: ['value'],
  Name: ['name'],
  Lambda: ['name', 'body'],
  Call: ['callee', 'argument'],
  Let: ['name', 'value', 'body'],
};

const SYNTAX = {
  fieldchain: `
    ${Object.entries(NODES)
      .map(
        ([name, fields]) =>
          `class ${name} extends FrozenFields.kind(tag('${name}')).${fields.join('.')} {}`,
      )
      .join('\n')}
    class Base extends FrozenFields.kind(tag('Base')).name {}
    class Variable extends FrozenFields.kind(tag('Variable')).id {}
    class Arrow extends FrozenFields.kind(tag('Arrow')).from.to {}
    class Scope extends FrozenFields.name.type.generic.outer(null) {}
    const distinct = (types) => new ValueSet(types).size`,
  'hand-written': `
    ${Object.entries(NODES)
      .map(([name, fields]) => frozenTwin(name, name, fields))
      .join('\n')}
    ${frozenTwin('Base', 'Base', ['name'], 'equals(other) { return other instanceof Base && other.name === this.name; } key() { return this.name; }')}
    ${frozenTwin('Variable', 'Variable', ['id'], "equals(other) { return other instanceof Variable && other.id === this.id; } key() { return '#' + this.id; }")}
    ${frozenTwin(
      'Arrow',
      'Arrow',
      ['from', 'to'],
      `equals(other) { return other instanceof Arrow && this.from.equals(other.from) && this.to.equals(other.to); }
      key() { return '(' + this.from.key() + '>' + this.to.key() + ')'; }
      copy({ from = this.from, to = this.to }) { return new Arrow(from, to); }`,
    )}
    class Scope {
      constructor(name, type, generic, outer = null) {
        this.name = name; this.type = type; this.generic = generic; this.outer = outer;
        Object.freeze(this);
      }
    }
    const distinct = (types) => new Set(types.map((type) => type.key())).size`,
};

const CHECKER = `
  function check(program) {
    const bound = [], found = [];
    const fresh = () => new Variable(bound.push(null) - 1);
    const head = (type) => (type.kind === 'Variable' && bound[type.id] ? head(bound[type.id]) : type);
    const mapped = (type, leaf) =>
      (type = head(type)).kind === 'Arrow' ? type.copy({ from: mapped(type.from, leaf), to: mapped(type.to, leaf) }) : leaf(type);
    function unify(a, b) {
      if ((a = head(a)).equals((b = head(b)))) return;
      if (a.kind === 'Variable') bound[a.id] = b;
      else if (b.kind === 'Variable') bound[b.id] = a;
      else if (a.kind !== 'Arrow' || b.kind !== 'Arrow') throw new TypeError('mismatch');
      else unify(a.from, b.from), unify(a.to, b.to);
    }
    function infer(node, scope) {
      switch (node.kind) {
        case 'Lit':
          return new Base(typeof node.value);
        case 'Name': {
          while (scope.name !== node.name) scope = scope.outer;
          const copies = new Map();
          const isGeneric = (type) => type.kind === 'Variable' && type.id >= scope.generic;
          return mapped(scope.type, (type) =>
            isGeneric(type) ? (copies.get(type.id) ?? copies.set(type.id, fresh()).get(type.id)) : type);
        }
        case 'Lambda': {
          const from = fresh();
          return new Arrow(from, infer(node.body, new Scope(node.name, from, Infinity, scope)));
        }
        case 'Call': {
          const to = fresh();
          unify(infer(node.callee, scope), new Arrow(infer(node.argument, scope), to));
          return to;
        }
        default: {
          const first = bound.length, type = infer(node.value, scope);
          found.push(mapped(type, (leaf) => (leaf.kind === 'Variable' ? new Variable(leaf.id - first) : leaf)));
          return infer(node.body, new Scope(node.name, type, first, scope));
        }
      }
    }
    infer(program, null);
    return [distinct(found), bound.length];
  }
  function source(count) {
    const call = (name, ...args) => args.reduce((callee, argument) => new Call(callee, argument), new Name(name));
    const lambda = (names, body) => names.reduceRight((inner, name) => new Lambda(name, inner), body);
    let program = new Lit(0);
    for (let at = count; at > 2; at--) {
      const value = at % 3 ? call('compose', call('constant', new Lit(at % 2 ? at : 'text')), new Name('v' + (at - 1))) : call('constant', new Name('v' + (at - 1)));
      program = new Let('v' + at, at % 10 ? value : new Name('v2'), program);
    }
    program = new Let('v2', lambda(['x'], new Name('x')), program);
    program = new Let('constant', lambda(['x', 'y'], new Name('x')), program);
    return new Let('compose', lambda(['f', 'g', 'x'], call('f', call('g', new Name('x')))), program);
  }`;

const VECTOR = `
  plus(other) { return new Vec(this.x + other.x, this.y + other.y); }
  within(side) { return new Vec((this.x + side) % side, (this.y + side) % side); }`;

const ACTORS = {
  fieldchain: `
    class Vec extends Fields.x.y { ${VECTOR} }
    class Stats extends FrozenFields.health(field(Integer, { min: 0 })).attack(field(Integer)).level(field(Integer, { default: 1 })) {}
    class Actor extends Fields.id.place.heading.stats {}
    class Monster extends extend(Actor).loot([]) {}
    class Hit extends FrozenFields.kind(tag('hit')).by.on.damage {}
    const item = (name, worth) => Fields.name.worth(name, worth);
    const grid = () => new ValueMap(), cellOf = ({ x, y }) => Tuple.column.row(x >> 2, y >> 2)`,
  'hand-written': `
    class Vec {
      constructor(x, y) { this.x = x; this.y = y; }
      equals(other) { return this.x === other.x && this.y === other.y; }
      ${VECTOR}
    }
    class Stats {
      constructor({ health, attack, level = 1 }) {
        if (![health, attack, level].every(Number.isSafeInteger) || health < 0) throw new TypeError();
        this.health = health; this.attack = attack; this.level = level;
        Object.freeze(this);
      }
      copy({ health = this.health, attack = this.attack, level = this.level }) { return new Stats({ health, attack, level }); }
    }
    class Actor { constructor(id, place, heading, stats) { this.id = id; this.place = place; this.heading = heading; this.stats = stats; } }
    class Monster extends Actor { constructor(id, place, heading, stats, loot = []) { super(id, place, heading, stats); this.loot = loot; } }
    ${frozenTwin('Hit', 'hit', ['by', 'on', 'damage'])}
    const item = (name, worth) => ({ name, worth });
    const grid = () => new Map(), cellOf = ({ x, y }) => (x >> 2) + ',' + (y >> 2)`,
};

const GAME = `
  function play(count, turns) {
    let seed = 1, next = 0, damage = 0;
    const random = (limit) => (seed = (seed * 48271) % 2147483647) % limit;
    const spawn = () => new Monster(next++, new Vec(random(100), random(100)), new Vec(random(3) - 1, random(3) - 1),
      new Stats({ health: 10 + random(10), attack: 1 + random(4) }));
    const monsters = Array.from({ length: count }, spawn), still = new Vec(0, 0);
    for (let turn = 0; turn < turns; turn++) {
      const cells = grid(), hits = [];
      for (const monster of monsters) {
        if (!monster.heading.equals(still)) monster.place = monster.place.plus(monster.heading).within(100);
        const cell = cellOf(monster.place), rival = cells.get(cell);
        if (rival) hits.push(new Hit(monster, rival, monster.stats.attack * monster.stats.level));
        else cells.set(cell, monster);
      }
      for (const { by, on, damage: dealt } of hits) {
        damage += dealt;
        on.stats = on.stats.copy({ health: Math.max(0, on.stats.health - dealt) });
        if (on.stats.health) continue;
        by.stats = by.stats.copy({ level: by.stats.level + 1 });
        by.loot.push(item('bone', on.stats.attack));
      }
      monsters.forEach((monster, at) => monster.stats.health || (monsters[at] = spawn()));
    }
    return [damage, next, monsters.flatMap(({ loot }) => loot).reduce((sum, { worth }) => sum + worth, 0)];
  }`;

const program = (models, logic, work) => () =>
  Object.fromEntries(
    Object.entries(models).map(([label, model]) => [label, { setup: `${model}; ${logic}`, work }]),
  );

export const typeChecking = program(SYNTAX, CHECKER, 'check(source(200))');
export const playing = program(ACTORS, GAME, 'play(500, 20)');
