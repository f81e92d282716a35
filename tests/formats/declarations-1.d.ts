// Written by `fieldchain types`, format 1. Do not edit.
// prettier-ignore
import 'fieldchain';

// prettier-ignore
declare module 'fieldchain' {
  interface Chains {
    'a%2Eb.it\'s.100%25': true;
    'name.size': true;
  }
}
