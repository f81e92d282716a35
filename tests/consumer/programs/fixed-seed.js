// Imported before the library, so that a test that tells hashes apart cannot fail by chance.
globalThis[Symbol.for('fieldchain.hash')] = { seed: 20271, identities: new WeakMap() };
